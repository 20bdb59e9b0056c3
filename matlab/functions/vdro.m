function varargout = vdro(varargin)
    % VDRO Digit-reversed indices, by vectorial digit reversal.
    %   V = VDRO(N, R) returns the row 1:N in digit-reversed order. N is a power
    %   of the radix R, or the product of a vector of radices R. Each radix is a
    %   whole number of at least 2. R(1) is the radix of the lowest digit of a
    %   position in V, which is the digit that changes fastest.
    %
    %   V = VDRO(N, R, CLASS) returns the numeric class named, such as 'uint32',
    %   and not double. It is an error if that class cannot hold 1:N exactly.
    %
    %   Example:
    %     vdro(9, 3)    % 1 4 7 2 5 8 3 6 9
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also DFP, DIGITREV, DIGITREVORDER.

    not_built(mfilename);
end
