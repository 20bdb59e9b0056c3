function bench_values(build, out)
    % digitrevint on 2^20 elements, with every digit that the class holds. Radix 2 and the odd ones
    % are timed over bitrevorder of the same array, and the other powers of 2 over radix 2.
    % A class, its bits, and the target for radix 2.
    cases = {'uint8', 8, 1.5; 'uint16', 16, 1.5; 'uint32', 32, 1.5; 'uint64', 64, 1.5
             'single', 24, Inf; 'double', 53, 2.5};
    radices = [2 4 8 16 32 256 3 5 7 10 37 1000];
    rows = [{'`digitrevint`, radix'}, arrayfun(@(r) {num2str(r)}, radices)];
    order = reference_index(repmat(2, 1, 20));
    for row = cases'
        [name, bits, target] = row{:};
        cells = repmat({''}, size(radices));
        for place = find(radices <= 2^bits)
            r = radices(place);
            times = measure(build, name, r, floor(bits / log2(r)), order);
            if r == 2
                cells{place} = judged(over(times, 1, 2), 0, target);
            elseif mod(log2(r), 1) == 0
                cells{place} = judged(over(times, 1, 3), 0, 1.5);
            else
                cells{place} = judged(over(times, 1, 2), 0, 8);
            end
        end
        rows(end + 1, :) = [{name}, cells];
    end
    save_table(out, 'values', rows);
end

function times = measure(build, name, r, k, order)
    % The values repeat, as the oracle is slow. No step of the work depends on them.
    few = cast(floor(rand(2^10, 1) * r^k * 0.999), name);
    bits = ceil(k * log2(r));
    whole = @(part) repmat(part, 2^10, 1);
    inputs = struct('v', whole(few), 'r', r, 'k', k, 'bits', bits);
    y = whole(naive_reversed(few, repmat(r, 1, k)));
    mirrored = whole(naive_reversed(few, repmat(2, 1, bits)));
    [~, times] = race(build, {'y = digitrevint(v, r, k);', y
                              'y = bitrevorder(v);', inputs.v(order)
                              'y = digitrevint(v, 2, bits);', mirrored}, inputs);
end
