function bench_paper(build, out)
    % The paper's three figures with our curves added, and a look for its two regimes.
    bits = 2:20;
    best = zeros(numel(bits), 6);
    spread = zeros(numel(bits), 3);
    for row = 1:numel(bits)
        [best(row, :), rounds] = calmly(out, @() all_contenders(build, 2, bits(row)));
        script = rounds(~isnan(rounds(:, 5)), 5);
        spread(row, :) = [min(script), mean(script), max(script)];
    end
    save_curves(out, 'paper1', [2.^bits', best]);
    save_curves(out, 'paper2', [2.^bits', spread, best(:, 6)]);
    swept = sweep_dfp(build, bits);
    save_text(out, 'regimes', sprintf('- The paper''s script: %s\n- digitrev: %s', ...
                                      regimes(bits', swept(:, 1)), regimes(bits', swept(:, 2))));

    % Fourth powers, which signal accepts in every radix.
    radices = 3:2:21;
    best = zeros(numel(radices), 4);
    for row = 1:numel(radices)
        best(row, :) = calmly(out, @() all_contenders(build, radices(row), 4));
    end
    save_curves(out, 'paper3', [radices'.^4, best]);
end

function [best, rounds] = all_contenders(build, r, digits)
    statements = {'y = digitrevorder(1:N, r); % toolbox'; 'y = paper_vdro(N, r);'
                  'y = digitrevorder(1:N, r);'; 'y = vdro(N, r);'};
    if r == 2
        statements = [statements; {'y = paper_dfp(1, N);'; 'y = dfp(1, N);'}];
    end
    expected = repmat({reference_index(repmat(r, 1, digits))'}, size(statements));
    [best, rounds] = race(build, [statements, expected], struct('N', r^digits, 'r', r));
end

function best = sweep_dfp(build, bits)
    % Here sizes are compared with each other, so they too must take turns.
    best = inf(numel(bits), 2);
    for row = repmat(1:numel(bits), 1, 3)
        N = 2^bits(row);
        y = reference_index(repmat(2, 1, bits(row)))';
        times = race(build, {'y = paper_dfp(1, N);', y; 'y = dfp(1, N);', y}, struct('N', N));
        best(row, :) = min(best(row, :), times);
    end
end

function text = regimes(k, seconds)
    % Fits a line in k up to 12, and a power of N from 13 on.
    low = k <= 12;
    line = polyfit(k(low), seconds(low), 1);
    misfit = max(abs(polyval(line, k(low)) ./ seconds(low) - 1));
    power = polyfit(k(~low), log2(seconds(~low)), 1);
    top = polyfit(k(end - 3:end), log2(seconds(end - 3:end)), 1);
    knee = k(find(seconds > 2 * polyval(line, k), 1));
    verdicts = {'The two regimes do not both show', 'Both regimes show'};
    text = sprintf(['%s. Up to k = 12 the time is within %.0f%% of a line that rises %.2f us ' ...
                    'for each k, and it is twice that line from k = %d. It grows as N^%.2f ' ...
                    'from k = 13, and as N^%.2f from k = 17.'], ...
                   verdicts{1 + (misfit < 0.25 && top(1) > 0.8)}, ...
                   100 * misfit, 1e6 * line(1), knee, power(1), top(1));
end
