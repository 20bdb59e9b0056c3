function test_and_report(names, in_force, how_to_mend)
    % The body of digitrev_test. IN_FORCE has the file that runs for each name, and its error.
    % HOW_TO_MEND is the advice if the compiled files do not load.
    % Of all the names, a user is the least likely to have this one.
    [folder, ~, extension] = fileparts(in_force(strcmp(names, 'digitrevint')).file);
    files = cellfun(@(name, file) {line_of(name, file)}, names, {in_force.file});
    refusal = why_untestable(names, in_force, folder, extension, how_to_mend);
    if ~isempty(refusal)
        print_report('No test has run, for the reason below.', [files, {refusal.message}]);
        error(refusal);
    end

    try
        [outcome, about, times] = run_everything(folder, extension);
    catch problem
        outcome = outcome_of_early_end(problem);
        [about, times] = deal({});
    end
    sentence = verdict(outcome);
    print_report(sentence, [about, files, times, {line_of('tests', outcome.counts)}, ...
                            outcome.remarks, outcome.skips, outcome.failures, outcome.broken]);
    if outcome.passed == 0 || ~isempty([outcome.failures, outcome.broken])
        error('digitrev:testFailed', 'digitrev_test: %s Please send the report above to %s', ...
              sentence, where_to_report());
    end
end

function [outcome, about, times] = run_everything(folder, extension)
    gateways = {'mex', 'oct'};
    build = load_build(folder, gateways{1 + strcmp(extension, '.oct')}, 'any');
    build.is_quick = true;
    outcome = run_tests(build);
    library = strsplit(char(vdro('-about')));
    about = {line_of('version', library{1}), line_of('kernel', library{2}), ...
             line_of('toolbox', build.toolbox_name)};
    times = {time_beside_toolbox(build, 256), time_beside_toolbox(build, 2^18)};
end

function outcome = outcome_of_early_end(problem)
    outcome = struct('passed', 0, 'counts', 'not finished', 'remarks', {{}}, 'skips', {{}}, ...
                     'failures', {{}}, 'broken', {{}});
    lists = {'broken', 'failures'};
    outcome.(lists{1 + is_fault_of_digitrev(problem)}) = ...
        {sprintf('STOPPED in %s, line %d: %s', problem.stack(1).name, problem.stack(1).line, ...
                 problem.message)};
end

function sentence = verdict(outcome)
    wrong = 'digitrev gave a wrong result or an unexpected error';
    broke = 'some tests broke in their own code';
    if ~isempty(outcome.failures) && ~isempty(outcome.broken)
        sentence = [wrong ', and ' broke ' too.'];
    elseif ~isempty(outcome.failures)
        sentence = [wrong ', so do not rely on it on this computer.'];
    elseif ~isempty(outcome.broken)
        sentence = ['No test saw a wrong result from digitrev, but ' broke '.'];
    elseif outcome.passed == 0
        sentence = 'No test could run on this computer.';
    else
        sentence = 'No test saw a wrong result from digitrev, and no test broke.';
    end
end

function refusal = why_untestable(names, in_force, folder, extension, how_to_mend)
    refused = @(cause, varargin) struct('identifier', ['digitrev:' cause], ...
                                        'message', ['digitrev_test: ' sprintf(varargin{:})]);
    broken = find(~cellfun(@isempty, {in_force.error}), 1);
    is_ours = @(name, found) is_file_of(folder, [name extension], found);
    other = find(~cellfun(is_ours, names, {in_force.file}), 1);
    refusal = [];
    if ~isempty(broken)
        refusal = refused('notBuilt', '%s does not load. %s\n%s', names{broken}, how_to_mend, ...
                          in_force(broken).error);
    elseif any(strcmp(extension, {'', '.m'}))
        refusal = refused('notBuilt', 'no compiled function is on the path. %s', how_to_mend);
    elseif strcmp(extension, '.oct') && ~has(path(), 'drop-ins') && ...
           ~isfile(fullfile(folder, 'digitrevorder.oct'))
        % The Octave package puts them there only if all of it loads.
        refusal = refused('notBuilt', ['digitrev''s bitrevorder and digitrevorder are not on ' ...
                                       'the path. %s'], how_to_mend);
    elseif ~isempty(other)
        refusal = refused('shadowed', ['%s is %s, which runs in place of digitrev''s. Leave ' ...
                                       'that folder, or take it off the path, and try again.'], ...
                          names{other}, in_force(other).file);
    end
end

function print_report(sentence, lines)
    hosts = {'MATLAB', 'Octave'};
    fprintf('\n---- digitrev_test: the report\n%s\n', sentence);
    fprintf('%s\n', line_of(hosts{1 + (exist('OCTAVE_VERSION', 'builtin') > 0)}, version()), ...
            line_of('platform', [computer() ', ' computer('arch')]), lines{:});
    fprintf('---- Please send this report to %s\n', where_to_report());
end

function line = line_of(label, text)
    line = sprintf('%-15s%s', label, text);
end

function line = time_beside_toolbox(build, n)
    % A fault here must not cost the user the rest of the report.
    try
        text = sprintf('%.1f us', microseconds(n));
        if ~isempty(build.toolbox)
            text = sprintf('%s; the toolbox %.1f us', text, ...
                           with_toolbox(build, @() microseconds(n)));
        end
    catch problem
        text = problem.message;
    end
    line = line_of(sprintf('N = %d', n), ['bitrevorder takes ' text]);
end

function least = microseconds(n)
    [x, calls, least] = deal(rand(n, 1), ceil(2^15 / n), Inf);
    for turn = 1:4
        started = tic();
        for k = 1:calls
            y = bitrevorder(x);
        end
        least = min(least, 1e6 * toc(started) / calls);
    end
end
