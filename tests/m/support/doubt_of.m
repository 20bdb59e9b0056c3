function [doubt, result] = doubt_of(name, varargin)
    % Calls NAME for one RESULT. DOUBT is the text of its warning digitrev:doubtful, or '' if none.
    before = warning('on', 'digitrev:doubtful');
    restore = onCleanup(@() warning(before));
    lastwarn('');
    result = [];
    said = evalc('result = feval(name, varargin{:});');
    [doubt, identifier] = lastwarn();
    if ~strcmp(identifier, 'digitrev:doubtful')
        % Octave 11 keeps even a warning that is off, and its own functions raise such.
        assert(isempty(said), 'got: %s', said);
        doubt = '';
    end
end
