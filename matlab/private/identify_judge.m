function [order, fitting_views] = identify_judge(frame, orders, tried)
    % The one of ORDERS that fits the frame, and the views in which it does. Otherwise an error.
    % A wrong order that has even half of the bins right leaves a misfit of 0.87.
    worst_misfit = 0.5;
    if norm(frame.x - mean(frame.x)) < 1e-12 * norm(frame.x)
        refuse_as_unclear();
    end
    misfits = zeros(numel(orders), numel(frame.is_inverse));
    for k = 1:numel(orders)
        misfits(k, :) = fit(frame, orders(k));
    end
    [least, place] = min(misfits(:));
    if least > worst_misfit
        identify_refuse(frame);
    end
    [best, view] = ind2sub(size(misfits), place);
    order = orders(best);

    % The rule against chance. Suppose that the best description is wrong, and that a rival is
    % right. A bin that the rival misses by m has then come within the noise s of the best's value
    % by luck. On a line, the chance of that is about s / m, or s / sqrt(s^2 + m^2) so that it is
    % never above 1. In the plane it is less, but real data does not fill the plane. The chances of
    % all bins multiply, and each description that was tried had its own go at being lucky. The
    % rival is ruled out if that total is under 1 in 1000.
    [~, best_misses, signals] = fit(frame, order);
    % Tones agree exactly by their symmetry, not by luck. So no agreement counts beyond 4 digits.
    noise = max(least, 1e-4) * norm(signals(:, view)) / sqrt(numel(frame.y) - 1);
    most_surprise = surprise(best_misses(:, view), noise) + log(1000 * tried * size(misfits, 2));
    % That takes the errors of the bins to be independent. Those of a late frame are not, and may
    % favour a wrong order a little in hundreds of bins. So a rival must also be clearly worse.
    is_possible = @(misses, k) surprise(misses, noise) < most_surprise | ...
                               misfits(k, :) < 1.5 * least;

    for rival = [1:best - 1, best + 1:numel(orders)]
        [~, misses] = fit(frame, orders(rival));
        if any(is_possible(misses, rival))
            refuse_as_unclear();
        end
    end
    fitting_views = find(is_possible(best_misses, best) & misfits(best, :) <= worst_misfit);
end

function [misfits, misses, signals] = fit(frame, order)
    % SIGNALS is the output without bin 0, and MISSES what is left of it after the best gain. Each
    % has a column for each view.
    [expected, got] = identify_spectra(frame, order);
    expected = expected .* frame.is_compared;
    signals = got .* frame.is_compared;
    misses = signals - dot(expected, signals) ./ powers(expected) .* expected;
    misfits = sqrt(powers(misses) ./ powers(signals));
end

function totals = powers(columns)
    % Never zero, so that a column of zeros has a misfit of 1.
    totals = real(dot(columns, columns)) + realmin;
end

function nats = surprise(misses, noise)
    % Minus the logarithm of each column's chance. Its worst bin is left out, as some gain fits
    % any one bin.
    each_bin = log1p(abs(misses / noise).^2) / 2;
    nats = sum(each_bin, 1) - max(each_bin, [], 1);
end

function refuse_as_unclear()
    error('digitrev:unclearOrder', ...
          ['digitrev_identify: this frame cannot tell two orders apart. Give the core complex ' ...
           'noise that is too weak to overflow, but far above its rounding.']);
end
