function varargout = system(command, varargin)
    % As MATLAB's is for a user of tcsh, and it counts those calls. Octave's own functions keep sh.
    global tcsh_calls
    octaves_own = [OCTAVE_HOME() '/share/'];
    if ~strncmp(dbstack('-completenames')(2).file, octaves_own, numel(octaves_own))
        tcsh_calls(end + 1) = 1;
        command = ["tcsh -f -c '" strrep(command, "'", "'\\''") "'"];
    end
    [varargout{1:nargout}] = builtin('system', command, varargin{:});
end
