function bench_values(build, out)
    % digitrevint on 2^20 elements, beside bitrevorder of the same array.
    % A class, its bits, and the target for radix 2.
    cases = {'uint8', 8, 1.5; 'uint16', 16, 1.5; 'uint32', 32, 1.5; 'uint64', 64, 1.5
             'single', 24, Inf; 'double', 32, 2.5; 'double', 53, 2.5};
    rows = {'`digitrevint` / `bitrevorder`', 'radix 2, us', 'radix 2', 'radix 4', 'radix 10'};
    order = reference_index(repmat(2, 1, 20));
    for row = cases'
        [name, bits, target] = row{:};
        digits = floor(bits ./ log2([2 4 10]));
        v = cast(floor(rand(2^20, 1) * min([2 4 10].^digits) * 0.999), name);
        reversed = @(radix, k) naive_reversed(v, repmat(radix, 1, k));
        best = race(build, {'y = digitrevint(v, 2, a);', reversed(2, digits(1))
                            'y = digitrevint(v, 4, b);', reversed(4, digits(2))
                            'y = digitrevint(v, 10, c);', reversed(10, digits(3))
                            'y = bitrevorder(v);', v(order)}, ...
                    struct('v', v, 'a', digits(1), 'b', digits(2), 'c', digits(3)));
        rows(end + 1, :) = {sprintf('%s, %d bits', name, bits), judged(1e6 * best(1)), ...
                            judged(best(1) / best(4), 0, target), judged(best(2) / best(4)), ...
                            judged(best(3) / best(4))};
    end
    save_table(out, 'values', rows);
end
