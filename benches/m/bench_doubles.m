function bench_doubles(build, out)
    % bitrevorder on a column of doubles, beside the toolbox, a cached index and a plain copy.
    bits = 3:26;
    times = nan(numel(bits), 4);
    rows = {'N', 'digitrev, us', 'toolbox / digitrev', '`x(idx)` / digitrev', 'digitrev / `x+0`'};
    for row = 1:numel(bits)
        k = bits(row);
        fprintf('doubles: 2^%d\n', k);
        inputs = struct('x', rand(2^k, 1), 'idx', reference_index(repmat(2, 1, k)));
        y = inputs.x(inputs.idx);
        contenders = {'y = bitrevorder(x);', y; 'y = x + 0;', inputs.x; 'y = x(idx);', y
                      'y = bitrevorder(x); % toolbox', y};
        entered = 1:3 + (k <= 20);
        times(row, entered) = race(build, contenders(entered, :), inputs);

        % The least speed-ups over the toolbox and the index, and the most time beside a copy.
        targets = [100 0 Inf; 1000 3 1.5; 0 8 0.5];
        target = targets(1 + (k >= 14) + (k >= 22), :);
        ours = times(row, 1);
        rows(end + 1, :) = {sprintf('2^%d', k), judged(1e6 * ours), ...
                            judged(times(row, 4) / ours, target(1), Inf), ...
                            judged(times(row, 3) / ours, target(2), Inf), ...
                            judged(ours / times(row, 2), 0, target(3))};
    end
    save_table(out, 'doubles', rows);
    save_table(out, 'headline', rows([1, 1 + find(ismember(bits, [3 10 14 20 24]))], :));
    save_plot(out, 'doubles', {'bitrevorder(x), for a column of 2^k doubles', 'k'}, ...
              {'toolbox', bits, times(:, 4), 'r-'; 'x(idx), idx cached', bits, times(:, 3), 'm-'
               'x + 0', bits, times(:, 2), 'k--'; 'digitrev', bits, times(:, 1), 'b-'});
end
