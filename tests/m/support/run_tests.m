function outcome = run_tests(build, files)
    % Runs the test FILES, by default the whole suite, and shows its progress.
    % Each returns handles to its tests, which take BUILD. OUTCOME has a text for each remark, each
    % skip, each failure of digitrev, and each test that is broken in its own code.
    if nargin < 2
        files = test_files();
    end
    outcome = struct('passed', 0, 'remarks', {{}}, 'skips', {{}}, 'failures', {{}}, 'broken', {{}});
    for k = 1:numel(files)
        fprintf('%2d/%d %-20s ', k, numel(files), files{k});
        try
            tests = feval(files{k});
        catch problem
            [tests, outcome] = deal({}, with_problem(outcome, build, files{k}, problem));
        end
        for t = 1:numel(tests)
            name = [files{k} ', ' func2str(tests{t})];
            try
                assert_ours(build);
                seed_random_numbers(build, 2007);
                feval(tests{t}, build);
                outcome.passed = outcome.passed + 1;
                fprintf('.');
            catch problem
                outcome = with_problem(outcome, build, name, problem);
            end
            outcome.remarks = [outcome.remarks, cellfun(@(text) {[name ': ' text]}, remarks())];
        end
        fprintf('\n');
    end
    outcome.counts = sprintf('%d passed, %d failed, %d skipped', outcome.passed, ...
                             numel(outcome.failures) + numel(outcome.broken), numel(outcome.skips));
end

function outcome = with_problem(outcome, build, name, problem)
    text = [name ': ' problem.message];
    if strcmp(problem.identifier, 'test:cannotRun') || lacks_memory(build, problem)
        outcome.skips{end + 1} = ['NOT RUN ' text];
        fprintf('-');
    elseif is_fault_of_digitrev(problem)
        outcome.failures{end + 1} = ['FAILED ' text place_of(problem)];
        fprintf('F');
    else
        outcome.broken{end + 1} = ['BROKEN TEST ' text place_of(problem)];
        fprintf('B');
    end
end

function answer = lacks_memory(build, problem)
    identifiers = {'MATLAB:nomem', 'MATLAB:array:SizeLimitExceeded', 'Octave:bad-alloc', ...
                   'Octave:out-of-memory'};
    answer = build.is_any_host && any(strcmp(problem.identifier, identifiers));
end

function text = place_of(problem)
    text = '';
    for frame = reshape(problem.stack, 1, [])
        if strcmp(frame.name, 'run_tests')
            break
        end
        text = sprintf('%s\n    %s, line %d', text, frame.name, frame.line);
    end
end
