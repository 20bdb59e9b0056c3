function varargout = digitrevorder(varargin)
    % DIGITREVORDER Put data in digit-reversed order.
    %   Y = DIGITREVORDER(X, R) reorders X along its first dimension whose size
    %   is not 1. That size must be a power of the radix R, a whole number of
    %   at least 2. Y has the size and class of X, which may be any array:
    %   dense, sparse, cell, struct or object.
    %
    %   [Y, I] = DIGITREVORDER(X, R) also returns the index I, such that Y = X(I)
    %   for a vector. I is double and counts from 1. It is a column, except that
    %   digitrev's Octave package returns a row if X is a row, as Octave's
    %   signal package does.
    %
    %   This is digitrev's replacement for the function of this name in MATLAB's
    %   Signal Processing Toolbox and in Octave's signal package.
    %
    %   Example:
    %     digitrevorder(0:8, 3)    % 0 3 6 1 4 7 2 5 8
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also BITREVORDER, DIGITREV, VDRO.

    not_built(mfilename);
end
