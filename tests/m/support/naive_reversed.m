function y = naive_reversed(v, radices)
    % The definition, in uint64 so that every bit is exact.
    rest = uint64(v);
    y = zeros(size(v), 'uint64');
    for radix = uint64(radices)
        digit = mod(rest, radix);
        y = y * radix + digit;
        rest = (rest - digit) / radix;
    end
    y = cast(y, class(v));
end
