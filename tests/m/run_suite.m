function run_suite(folder, gateway, varargin)
    % Runs the tests against the build in FOLDER, whose GATEWAY is 'oct' or 'mex', and against the
    % toolbox, which must be installed. A third argument names the files, as for run_tests.
    here = fileparts(mfilename('fullpath'));
    addpath(fullfile(here, 'support'));
    build = load_build(folder, gateway);
    outcome = run_tests(build, varargin{:});
    fprintf('%s\n', outcome.remarks{:}, outcome.skips{:}, outcome.failures{:}, ...
            outcome.broken{:}, outcome.counts);
    % With signal, Octave lacks nothing else, so any other skip would hide a test.
    is_for_matlab = regexp(outcome.skips, 'test_matlab_classes,|empty_matrix_beside_the_toolbox');
    assert(~build.in_octave || ~any(cellfun(@isempty, is_for_matlab)), 'a test was not run');
    assert(outcome.passed > 0 && isempty([outcome.failures, outcome.broken]), ...
           'the suite failed in %s', folder);
end
