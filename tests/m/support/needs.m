function needs(present, what)
    % Ends a test that this host cannot run. run_tests says so, and does not count it as passed.
    if ~present
        error('test:cannotRun', 'it needs %s', what);
    end
end
