function varargout = bitrevorder(varargin)
    % BITREVORDER Put data in bit-reversed order.
    %   Y = BITREVORDER(X) reorders X along its first dimension whose size is
    %   not 1. That size must be a power of 2. Y has the size and class of X,
    %   which may be any array: dense, sparse, cell, struct or object.
    %
    %   [Y, I] = BITREVORDER(X) also returns the index I, such that Y = X(I) for
    %   a vector. I is double and counts from 1. It is a column, except that
    %   digitrev's Octave package returns a row if X is a row, as Octave's
    %   signal package does.
    %
    %   This is digitrev's replacement for the function of this name in MATLAB's
    %   Signal Processing Toolbox and in Octave's signal package.
    %
    %   Example:
    %     bitrevorder(0:7)    % 0 4 2 6 1 5 3 7
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also DIGITREVORDER, DIGITREV, DIGITREVINT, DFP.

    not_built(mfilename);
end
