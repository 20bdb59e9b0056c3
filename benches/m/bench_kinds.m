function bench_kinds(build, out)
    % Curves of time against length, for some radices and classes.
    kinds = {'double', 2; 'double', 3; 'double', 10; 'complex double', 2; 'single', 2; 'uint8', 2};
    for k = 1:size(kinds, 1)
        [kind, r] = kinds{k, :};
        digits = (ceil(3 / log2(r)):floor(24 / log2(r)))';
        seconds = zeros(size(digits));
        for row = 1:numel(digits)
            x = sample(kind, [r^digits(row), 1]);
            y = x(reference_index(repmat(r, 1, digits(row))));
            inputs = struct('x', x, 'r', r);
            seconds(row) = calmly(out, @() race(build, {'y = digitrevorder(x, r);', y}, inputs));
        end
        save_curves(out, sprintf('%s_%d', strtok(kind), r), [r.^digits, seconds]);
    end
end
