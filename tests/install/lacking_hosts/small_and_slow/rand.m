function varargout = rand(varargin)
    if nargin == 1 && isnumeric(varargin{1}) && prod(varargin{1}) > 2^22
        error('MATLAB:nomem', 'Out of memory.');
    end
    [varargout{1:nargout}] = builtin('rand', varargin{:});
end
