function [y, i] = digitrevorder(x, r)
    % Only for full vectors of doubles and singles. With an integer radix it saturates, silently.
    assert(isfloat(x) && ~issparse(x) && isvector(x) && numel(x) > 1);
    [rest, i] = deal(cast(0:numel(x) - 1, class(r))', 0);
    for digit = 1:round(log(numel(x)) / log(double(r)))
        [i, rest] = deal(i * r + mod(rest, r), (rest - mod(rest, r)) / r);
    end
    i = double(i) + 1;
    y = x(i);
end
