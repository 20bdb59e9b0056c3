function [doubt, result] = doubt_of(name, varargin)
    % Calls NAME for one RESULT. DOUBT is the text of its warning digitrev:doubtful, or '' if none.
    before = warning('on', 'digitrev:doubtful');
    restore = onCleanup(@() warning(before));
    lastwarn('');
    result = [];
    said = evalc('result = feval(name, varargin{:});');
    [doubt, identifier] = lastwarn();
    if isempty(said)
        % MATLAB and Octave 11 keep even a warning that is off.
        doubt = '';
    else
        assert(strcmp(identifier, 'digitrev:doubtful'), 'got: %s', said);
    end
end
