function [doubt, result] = doubt_of(name, varargin)
    % Calls NAME for one RESULT. DOUBT is the text of its warning digitrev:doubtful, or '' if none.
    before = warning('on', 'digitrev:doubtful');
    restore = onCleanup(@() warning(before));
    lastwarn('');
    result = [];
    evalc('result = feval(name, varargin{:});');
    [doubt, identifier] = lastwarn();
    assert(isempty(doubt) || strcmp(identifier, 'digitrev:doubtful'), 'got: %s', doubt);
end
