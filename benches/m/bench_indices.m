function bench_indices(build, out)
    % The index functions beside the paper's scripts, and the drop-in's two ways to an index.
    rows = {'paper''s script / digitrev', 'least below 2^10', 'least from 2^10 to 2^24'};
    calls = [{'dfp(1, N)', 2}; [repmat({'vdro(N, r)'}, 8, 1), {2; 3; 4; 5; 7; 10; 37; 1000}]];
    for k = 1:size(calls, 1)
        [call, r] = calls{k, :};
        sizes = r.^(1:floor(24 / log2(r)));
        ratios = zeros(size(sizes));
        for digits = 1:numel(sizes)
            y = reference_index(repmat(r, 1, digits))';
            [~, times] = race(build, {['y = ' call ';'], y; ['y = paper_' call ';'], y}, ...
                              struct('N', sizes(digits), 'r', r));
            ratios(digits) = over(times, 2, 1);
        end
        rows(end + 1, :) = {['`' strrep(call, 'r)', sprintf('%d)', r)) '`'], ...
                            judged(min(ratios(sizes < 2^10)), 2, Inf), ...
                            judged(min(ratios(sizes >= 2^10)), 5, Inf)};
    end
    save_table(out, 'indices', rows);

    rows = {'time / `dfp(1, N)`', '`bitrevorder(1:N)`', '`[~, i] = bitrevorder(x)`'};
    for k = 14:2:26
        y = reference_index(repmat(2, 1, k));
        best = race(build, {'y = dfp(1, N);', y'; 'y = bitrevorder(1:N);', y'
                            '[~, y] = bitrevorder(x);', y}, struct('N', 2^k, 'x', rand(2^k, 1)));
        rows(end + 1, :) = {sprintf('2^%d', k), judged(best(2) / best(1), 0, 1.3), ...
                            judged(best(3) / best(1), 0, 1.3)};
    end
    save_table(out, 'shortcuts', rows);
end
