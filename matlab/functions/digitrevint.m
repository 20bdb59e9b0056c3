function varargout = digitrevint(varargin)
    % DIGITREVINT Reverse the bits or digits of each value.
    %   Y = DIGITREVINT(V, R, K) writes each element of V as K digits in radix
    %   R, and reverses them. Y has the size and class of V, which is any real
    %   numeric array of whole numbers from 0 to R^K - 1. That class must hold
    %   every whole number up to R^K - 1. All 64 bits of a uint64 work.
    %
    %   Y = DIGITREVINT(V, R) takes two or more mixed radices. R(1) is the
    %   radix of the lowest digit of V, which becomes the highest digit of Y.
    %
    %   Y = DIGITREVINT(V, R, 'significant') reverses each element as it is
    %   written in radix R, without leading zeros: 120 gives 21 in radix 10. A
    %   negative number keeps its sign. A result that the class of V cannot hold
    %   exactly is an error.
    %
    %   Y has the class of V, and arithmetic on an integer class saturates:
    %   DIGITREVINT(uint8(255), 2, 8) + 1 is 255. To subscript a table with Y,
    %   convert Y to double first: T(double(Y) + 1).
    %
    %   Example:
    %     digitrevint([1 234], 2, 8)    % 128 87
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also VDRO, DIGITREV, BITREVORDER.

    not_built(mfilename);
end
