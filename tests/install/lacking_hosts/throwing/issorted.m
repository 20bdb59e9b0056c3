function answer = issorted(varargin)
    % As if MATLAB had a rule that the tests do not know.
    error('MATLAB:issorted:unknownRule', 'This input is not supported.');
end
