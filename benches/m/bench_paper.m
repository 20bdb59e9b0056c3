function bench_paper(build, out)
    % The paper's three figures with our curves added, and a look for its two regimes.
    bits = 2:20;
    best = zeros(numel(bits), 6);
    spread = zeros(numel(bits), 3);
    for row = 1:numel(bits)
        fprintf('paper: 2^%d\n', bits(row));
        [best(row, :), rounds] = all_contenders(build, 2, bits(row));
        script = rounds(~isnan(rounds(:, 5)), 5);
        spread(row, :) = [min(script), mean(script), max(script)];
    end
    names = {'toolbox digitrevorder', 'paper''s vdro', 'digitrev digitrevorder', ...
             'digitrev vdro', 'paper''s dfp', 'digitrev dfp'}';
    styles = {'r-', 'm-', 'c-', 'b-', 'k--', 'g--'}';
    save_plot(out, 'paper1', {'Figure 1: radix 2, N = 2^k', 'k'}, ...
              [names, repmat({bits}, 6, 1), num2cell(best, 1)', styles]);
    save_plot(out, 'paper2', {'Figure 2: dfp(1, 2^k)', 'k'}, ...
              {'paper''s dfp, slowest', bits, spread(:, 3), 'r-'
               'paper''s dfp, mean', bits, spread(:, 2), 'm-'
               'paper''s dfp, fastest', bits, spread(:, 1), 'k-'
               'digitrev dfp', bits, best(:, 6), 'b-'});
    swept = sweep_dfp(build, bits);
    save_text(out, 'regimes', sprintf('- The paper''s script: %s\n- digitrev: %s', ...
                                      regimes(bits', swept(:, 1)), regimes(bits', swept(:, 2))));

    % Fourth powers, which signal accepts in every radix.
    radices = 3:2:21;
    best = zeros(numel(radices), 4);
    for row = 1:numel(radices)
        fprintf('paper: %d^4\n', radices(row));
        best(row, :) = all_contenders(build, radices(row), 4);
    end
    save_plot(out, 'paper3', {'Figure 3: radix r, N = r^4', 'r'}, ...
              [names(1:4), repmat({radices}, 4, 1), num2cell(best, 1)', styles(1:4)]);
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
    for row = repmat(1:numel(bits), 1, 6)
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
