function exists = license(varargin)
    exists = 1;
end
