function run_suite(folder, gateway, varargin)
    % Runs the tests against the build in FOLDER, whose GATEWAY is 'oct' or 'mex', and against the
    % toolbox, which must be installed. A third argument names the files, as for run_tests.
    here = fileparts(mfilename('fullpath'));
    addpath(fullfile(here, 'support'), fullfile(here, '..', '..', 'examples'));
    outcome = run_tests(load_build(folder, gateway), varargin{:});
    fprintf('%s\n', outcome.skips{:}, outcome.failures{:}, outcome.counts);
    assert(outcome.passed > 0 && isempty(outcome.failures), 'the suite failed in %s', folder);
end
