function index = naive_index(radices)
    % The definition: read the digits of each position from the low end, and write them from the
    % high end. The result is a row, from 1.
    position = 0:prod(radices) - 1;
    index = zeros(size(position));
    for radix = radices
        digit = mod(position, radix);
        index = index * radix + digit;
        position = (position - digit) / radix;
    end
    index = index + 1;
end
