function varargout = mkFPerm(varargin)
    % MKFPERM Bit-reversed indices, by the additive constants method.
    %   V = MKFPERM(N) returns the row 1:N in bit-reversed order, by adding up
    %   the constants of MKCAPF. N is a power of 2. DFP(1, N) is the same row,
    %   and is faster.
    %
    %   Example:
    %     mkFPerm(8)    % 1 5 3 7 2 6 4 8
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also MKCAPF, DFP.

    not_built(mfilename);
end
