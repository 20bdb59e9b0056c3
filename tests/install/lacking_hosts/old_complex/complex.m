function z = complex(varargin)
    % As MATLAB's was around R2018a.
    if any(cellfun(@issparse, varargin))
        error('MATLAB:complex:invalidRealPartInput', 'Input for real part must be full.');
    end
    z = builtin('complex', varargin{:});
end
