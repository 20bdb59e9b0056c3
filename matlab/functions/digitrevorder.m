function varargout = digitrevorder(varargin)
    % DIGITREVORDER Put data in digit-reversed order.
    %   Y = DIGITREVORDER(X, R) reorders X along its first dimension whose size
    %   is not 1. That size must be a power of the radix R, a whole number of
    %   at least 2. Y has the size and class of X, which may be any array:
    %   dense, sparse, cell, struct or object.
    %
    %   [Y, I] = DIGITREVORDER(X, R) also returns the index, in doubles and from
    %   1, such that Y = X(I) for a vector. I is a column, except that the
    %   Octave package returns a row for a row, as Octave's signal package does.
    %
    %   This is digitrev's replacement for the toolbox function of this name.
    %
    %   Example:
    %     digitrevorder(0:8, 3)    % 0 3 6 1 4 7 2 5 8
    %
    %   See also BITREVORDER, DIGITREV, VDRO.

    not_built(mfilename);
end
