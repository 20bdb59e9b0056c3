function varargout = fileattrib(varargin)
    % As in Octave on Windows, for a path with " -" in it.
    error('fileattrib: operation failed');
end
