function answer = is_fault_of_digitrev(problem)
    % Whether the error that ended a test is a wrong result, or came from one of digitrev's
    % functions. Any other error means that the test broke in its own code, and shows nothing.
    if exist('OCTAVE_VERSION', 'builtin')
        is_assertion = isempty(problem.identifier) && strcmp(problem.stack(1).name, 'assert');
    else
        % With a message, an assertion has no identifier. MATLAB's own errors have one.
        is_assertion = any(strcmp(problem.identifier, {'', 'MATLAB:assertion:failed'}));
    end
    names = [public_functions(), {'digitrev_identify'}, example_names()];
    answer = is_assertion || ...
             any(strcmp(problem.identifier, {'test:differs', 'test:noError'})) || ...
             any(strcmp(strtok(problem.message, ':'), names));
end
