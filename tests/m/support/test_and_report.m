function test_and_report(names, in_force)
    % The body of digitrev_test. IN_FORCE has the file that runs for each name, and its error.
    % Of all the names, a user is the least likely to have this one.
    [folder, ~, extension] = fileparts(in_force(strcmp(names, 'digitrevint')).file);
    files = cellfun(@(name, file) {line_of(name, file)}, names, {in_force.file});
    refusal = why_untestable(names, in_force, folder, extension);
    if ~isempty(refusal)
        print_report([files, {refusal.message}]);
        error(refusal);
    end

    gateways = {'mex', 'oct'};
    build = load_build(folder, gateways{1 + strcmp(extension, '.oct')}, 'any');
    build.is_quick = true;
    outcome = run_tests(build);
    about = strsplit(char(vdro('-about')));
    print_report([{line_of('version', about{1}), line_of('kernel', about{2}), ...
                   line_of('toolbox', build.toolbox_name)}, files, ...
                  {time_beside_toolbox(build, 256), time_beside_toolbox(build, 2^18), ...
                   line_of('tests', outcome.counts)}, ...
                  outcome.remarks, outcome.skips, outcome.failures]);
    if outcome.passed == 0 || ~isempty(outcome.failures)
        error('digitrev:testFailed', 'digitrev_test: %s. Please send us the report above.', ...
              outcome.counts);
    end
end

function refusal = why_untestable(names, in_force, folder, extension)
    refused = @(cause, varargin) struct('identifier', ['digitrev:' cause], ...
                                        'message', ['digitrev_test: ' sprintf(varargin{:})]);
    broken = find(~cellfun(@isempty, {in_force.error}), 1);
    ours = cellfun(@(name) {fullfile(folder, [name extension])}, names);
    other = find(~strcmp({in_force.file}, ours), 1);
    refusal = [];
    if ~isempty(broken)
        refusal = refused('notBuilt', '%s does not load. Run digitrev_install.\n%s', ...
                          names{broken}, in_force(broken).error);
    elseif any(strcmp(extension, {'', '.m'}))
        refusal = refused('notBuilt', 'no compiled function is on the path. Run digitrev_install.');
    elseif ~isempty(other)
        refusal = refused('shadowed', ['%s is %s, which outranks ours. Leave that folder, ' ...
                                       'or take it off the path, and try again.'], ...
                          names{other}, in_force(other).file);
    end
end

function print_report(lines)
    hosts = {'MATLAB', 'Octave'};
    fprintf('\n---- digitrev_test: the report\n');
    fprintf('%s\n', line_of(hosts{1 + (exist('OCTAVE_VERSION', 'builtin') > 0)}, version()), ...
            line_of('platform', [computer() ', ' computer('arch')]), lines{:});
    fprintf('----\n');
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
