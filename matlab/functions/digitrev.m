function varargout = digitrev(varargin)
    % DIGITREV Digit reversal with mixed radices, along any dimensions.
    %   Y = DIGITREV(X, R) reorders X along its first dimension whose size is
    %   not 1. That size is a power of the radix R, or the product of a vector
    %   of radices R. DIGITREV(Y, FLIP(R)) gives X back. X may be any array, and
    %   an empty X is returned unchanged.
    %
    %   Y = DIGITREV(X, R, DIM) reorders along dimension DIM. If DIM is a vector
    %   it reorders along each of them, as with [1 2] for a 2-D FFT.
    %
    %   [Y, I] = DIGITREV(...) also returns the index VDRO(SIZE(X, DIM), R),
    %   for a single dimension.
    %
    %   For an FFT, R has one radix for each stage, from first to last. DIGITREV
    %   then sorts the output of decimation in frequency, and prepares the input
    %   of decimation in time. To find R for an FFT core, see
    %   "help digitrev_identify".
    %
    %   Example:
    %     digitrev(0:5, [2 3])    % 0 3 1 4 2 5
    %
    %   The manual is a folder of text pages; start with functions.md. To find it:
    %     fullfile(fileparts(which('digitrev_test')), 'doc')        % Octave package
    %     fullfile(fileparts(which('digitrev_install')), 'docs')    % MATLAB download
    %
    %   See also VDRO, DIGITREVORDER, BITREVORDER.

    not_built(mfilename);
end
