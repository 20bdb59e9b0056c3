function outcome = run_tests(build, files)
    % Runs the test FILES, by default all of those above this folder, and shows its progress.
    % Each returns handles to its tests, which take BUILD. Each remark, skip and failure is a text.
    if nargin < 2
        listing = dir(fullfile(fileparts(fileparts(mfilename('fullpath'))), 'test_*.m'));
        files = strrep({listing.name}, '.m', '');
    end
    [passed, notes, skips, failures] = deal(0, {}, {}, {});
    for k = 1:numel(files)
        fprintf('%2d/%d %-20s ', k, numel(files), files{k});
        tests = feval(files{k});
        for t = 1:numel(tests)
            name = [files{k} ', ' func2str(tests{t})];
            try
                assert_ours(build);
                seed_random_numbers(build);
                feval(tests{t}, build);
                passed = passed + 1;
                fprintf('.');
            catch problem
                if strcmp(problem.identifier, 'test:cannotRun') || lacks_memory(build, problem)
                    skips{end + 1} = sprintf('NOT RUN %s: %s', name, problem.message);
                    fprintf('-');
                else
                    failures{end + 1} = sprintf('FAILED %s: %s%s', name, problem.message, ...
                                                place_of(problem));
                    fprintf('F');
                end
            end
            notes = [notes, cellfun(@(text) {[name ': ' text]}, remarks())];
        end
        fprintf('\n');
    end
    counts = sprintf('%d passed, %d failed, %d skipped', passed, numel(failures), numel(skips));
    outcome = struct('passed', passed, 'remarks', {notes}, 'skips', {skips}, ...
                     'failures', {failures}, 'counts', counts);
end

function answer = lacks_memory(build, problem)
    identifiers = {'MATLAB:nomem', 'MATLAB:array:SizeLimitExceeded', 'Octave:bad-alloc', ...
                   'Octave:out-of-memory'};
    answer = build.is_any_host && any(strcmp(problem.identifier, identifiers));
end

function seed_random_numbers(build)
    if build.in_octave
        rand('twister', 2007);
    else
        % A stream of our own leaves the user's where it was.
        RandStream.setGlobalStream(RandStream('mt19937ar', 'Seed', 2007));
    end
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
