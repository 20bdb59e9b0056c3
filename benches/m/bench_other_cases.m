function bench_other_cases(build, out)
    % Other radices, classes and shapes: time per byte, over that of radix 2 on a double column.
    % A case is a name, a kind, the rows before the axis, and the radices: those that come once,
    % then one that repeats to reach the size. Without that one, columns are added to reach it.
    cases = {'radix 3', 'double', 1, [], 3
             'radix 4', 'double', 1, [], 4
             'radix 5', 'double', 1, [], 5
             'radix 7', 'double', 1, [], 7
             'radix 10', 'double', 1, [], 10
             'radix 37', 'double', 1, [], 37
             'radix 1000', 'double', 1, [], 1000
             'radices [2 4 4 ...]', 'double', 1, 2, 4
             'radices [7 5 3 3 2 2 ...]', 'double', 1, [7 5 3 3], 2
             'single', 'single', 1, [], 2
             'complex', 'complex double', 1, [], 2
             'complex single', 'complex single', 1, [], 2
             'int16', 'int16', 1, [], 2
             'uint8', 'uint8', 1, [], 2
             'single, radix 5', 'single', 1, [], 5
             'uint8, radix 3', 'uint8', 1, [], 3
             'columns of 8', 'double', 1, [2 2 2], []
             'columns of 27', 'double', 1, [3 3 3], []
             'columns of 64', 'double', 1, repmat(2, 1, 6), []
             'columns of 1024', 'double', 1, repmat(2, 1, 10), []
             'single, columns of 64', 'single', 1, repmat(2, 1, 6), []
             'uint8, columns of 32', 'uint8', 1, repmat(2, 1, 5), []
             'uint8, columns of 256', 'uint8', 1, repmat(2, 1, 8), []
             'uint8, columns of 1024', 'uint8', 1, repmat(2, 1, 10), []
             '`dim` 2, 2 rows', 'double', 2, [], 2
             '`dim` 2, 3 rows', 'double', 3, [], 2
             '`dim` 2, 16 rows', 'double', 16, [], 2
             '`dim` 2, 1000 rows', 'double', 1000, [], 2
             'uint8, `dim` 2, 3 rows', 'uint8', 3, [], 2
             'radices [2 p], p prime', 'double', 1, 2, NaN};
    % Threads begin at 6 MiB and fresh pages at 32, so each column compares within one band.
    bands = 2^20 * [1 6 32 600];
    rows = {'case', '1 to 6 MiB', '6 to 32 MiB', '32 MiB up'};
    for k = 1:size(cases, 1)
        in_band = @(band) measure(build, bands(band:band + 1), cases{k, 2:end});
        rows(end + 1, :) = [cases(k, 1), arrayfun(@(band) {judged(in_band(band), 0, 2)}, 1:3)];
    end
    save_table(out, 'other_cases', rows);
end

function ratio = measure(build, band, kind, inner, radices, repeated)
    element = sample(kind, [1 1]);
    width = numel(typecast(real(element), 'uint8')) * (2 - isreal(element));
    needed = band(1) / (width * inner);
    if isnan(repeated)
        candidates = ceil(needed / 2) + (0:999);
        radices(end + 1) = candidates(find(isprime(candidates), 1));
    end
    while ~isempty(repeated) && prod(radices) < needed
        radices(end + 1) = repeated;
    end
    shape = [inner, prod(radices), ceil(needed / prod(radices))];
    bytes = width * prod(shape);
    ratio = NaN;
    if bytes >= band(2)
        return
    end

    powers = 2.^(ceil(log2(band(1))):ceil(log2(band(2))) - 1);
    [~, nearest] = min(abs(log(powers / bytes)));
    column = rand(powers(nearest) / 8, 1);
    inputs = struct('x', sample(kind, shape), 'r', radices, 'column', column);
    reversed = column(reference_index(repmat(2, 1, log2(numel(column)))));
    y = inputs.x(:, reference_index(radices), :);
    [~, times] = race(build, {'y = digitrev(x, r, 2);', y
                              'y = bitrevorder(column);', reversed}, inputs);
    ratio = over(times, 1, 2) * powers(nearest) / bytes;
end
