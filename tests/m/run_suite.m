function run_suite(folder, gateway, files)
    % Runs the tests against the build in FOLDER, whose GATEWAY is 'oct' or 'mex'.
    % FILES are the test files to run, by default all of those in this folder.
    % Each returns handles to its tests, which take a description of the build.
    here = fileparts(mfilename('fullpath'));
    addpath(fullfile(here, 'support'), fullfile(here, '..', '..', 'examples'));
    if nargin < 3
        listing = dir(fullfile(here, 'test_*.m'));
        files = strrep({listing.name}, '.m', '');
    end
    build = load_build(folder, gateway);

    [passed, failed, skipped] = deal(0);
    for k = 1:numel(files)
        tests = feval(files{k});
        for t = 1:numel(tests)
            try
                assert_ours(build);
                rand('twister', 2007);
                feval(tests{t}, build);
                passed = passed + 1;
            catch problem
                if strcmp(problem.identifier, 'test:cannotRun')
                    skipped = skipped + 1;
                    fprintf('NOT RUN %s, %s: %s\n', files{k}, func2str(tests{t}), problem.message);
                    continue
                end
                failed = failed + 1;
                fprintf('FAILED %s, %s: %s\n', files{k}, func2str(tests{t}), problem.message);
                for frame = reshape(problem.stack, 1, [])
                    fprintf('    %s, line %d\n', frame.name, frame.line);
                end
            end
        end
    end
    fprintf('%d passed, %d failed, %d skipped\n', passed, failed, skipped);
    assert(passed > 0 && failed == 0, 'the suite failed in %s', folder);
end
