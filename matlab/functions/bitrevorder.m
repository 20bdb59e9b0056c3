function varargout = bitrevorder(varargin)
    % BITREVORDER Put data in bit-reversed order.
    %   Y = BITREVORDER(X) reorders X along its first dimension whose size is
    %   not 1. That size must be a power of 2. Y has the size and class of X,
    %   which may be any array: dense, sparse, cell, struct or object.
    %
    %   [Y, I] = BITREVORDER(X) also returns the index, in doubles and from 1,
    %   such that Y = X(I) for a vector. I is a column, except that the Octave
    %   package returns a row for a row, as Octave's signal package does.
    %
    %   This is digitrev's replacement for the toolbox function of this name.
    %
    %   Example:
    %     bitrevorder(0:7)    % 0 4 2 6 1 5 3 7
    %
    %   See also DIGITREVORDER, DIGITREV, DIGITREVINT, DFP.

    not_built(mfilename);
end
