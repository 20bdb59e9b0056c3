function bench_doubles(build, out)
    % bitrevorder on a column of doubles, beside the toolbox, a cached index and a plain copy.
    bits = (3:26)';
    times = nan(numel(bits), 4);
    rows = {'N', 'digitrev, us', 'toolbox / digitrev', '`x(idx)` / digitrev', 'digitrev / `x+0`'};
    summary = {'N', 'digitrev', 'signal package', '`x(idx)`, `idx` cached', '`x + 0`'};
    warm_up(build, bits(1));
    for row = 1:numel(bits)
        k = bits(row);
        [contenders, inputs] = entries(k);
        entered = 1:size(contenders, 1);
        [times(row, entered), rounds] = calmly(out, @() race(build, contenders, inputs));

        % The least speed-ups over the toolbox and the index, and the most time beside a copy.
        targets = [100 0 Inf; 100 1 Inf; 1000 3 1.2; 1000 3 1.3; 0 8 0.5];
        target = targets(1 + sum(k >= [11 14 21 22]), :);
        ours = times(row, 1);
        rows(end + 1, :) = {sprintf('2^%d', k), judged(1e6 * ours), ...
                            judged(times(row, 4) / ours, target(1), Inf), ...
                            judged(over(rounds, 3, 1), target(2), Inf), ...
                            judged(over(rounds, 1, 2), 0, target(3))};
        if any(k == [3 8 12 16 20 24])
            shown = arrayfun(@readable, times(row, [1 4 3 2]));
            summary(end + 1, :) = [{sprintf('%d', 2^k)}, shown];
        end
    end
    save_table(out, 'doubles', rows);
    save_table(out, 'summary', summary);
    save_curves(out, 'doubles', [2.^bits, times]);
end

function [contenders, inputs] = entries(bits)
    inputs = struct('x', rand(2^bits, 1), 'idx', reference_index(repmat(2, 1, bits)));
    y = inputs.x(inputs.idx);
    contenders = {'y = bitrevorder(x);', y; 'y = x + 0;', inputs.x; 'y = x(idx);', y
                  'y = bitrevorder(x); % toolbox', y};
    contenders = contenders(1:3 + (bits <= 20), :);
end

function warm_up(build, bits)
    % These are the first races of the process, and would be slow in every column.
    [contenders, inputs] = entries(bits);
    started = tic();
    while toc(started) < 5
        race(build, contenders, inputs);
    end
end
