function varargout = dfp(varargin)
    % DFP Bit-reversed indices, by the direct Fourier permutation.
    %   V = DFP(B, N) returns the row B:B+N-1 in bit-reversed order. N is a
    %   power of 2, and B is any whole number. V has the class of B; if that
    %   class cannot hold every value exactly, the call is an error.
    %
    %   The method is from N. Popescu-Bodorin, "Bit Reversal through Direct
    %   Fourier Permutation Method and Vectorial Digit Reversal
    %   Generalization", 2007.
    %
    %   Example:
    %     dfp(1, 8)    % 1 5 3 7 2 6 4 8
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also VDRO, BITREVORDER, MKFPERM.

    not_built(mfilename);
end
