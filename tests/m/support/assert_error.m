function message = assert_error(identifier, outputs, name, varargin)
    % Calling NAME with that many outputs fails with IDENTIFIER, and the message starts with NAME.
    try
        results = cell(1, outputs);
        [results{:}] = feval(name, varargin{:});
    catch problem
        message = problem.message;
        assert(strcmp(problem.identifier, identifier), 'expected %s, got %s (%s)', ...
               identifier, problem.identifier, message);
        prefix = [strrep(name, 'digitrev_examples.', '') ': '];
        assert(isequal(strfind(message, prefix), 1), 'badly worded: %s', message);
        return
    end
    error('test:noError', '%s did not raise %s', name, identifier);
end
