function varargout = mkCAPF(varargin)
    % MKCAPF Additive constants of the Fourier permutation.
    %   C = MKCAPF(N) returns the row of the N-1 steps between the successive
    %   elements of the bit-reversal permutation. N is a power of 2, at least 2.
    %
    %   Example:
    %     mkCAPF(8)    % 4 -2 4 -5 4 -2 4
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also MKFPERM, DFP.

    not_built(mfilename);
end
