function verdict = identify_judge(frame, orders)
    % Which of ORDERS is the closest to the frame. VERDICT has these fields:
    %   order, view     The closest description.
    %   misfit          Its relative error.
    %   rival_misfit    The least error of any other order.
    %   fits            Whether the misfit is small enough for the order to be right.
    %   is_clear        Whether it fits, and every other order is ruled out.
    %   fitting_views   If it is clear, the views that are not ruled out, with the simplest first.

    % A wrong order that has even half of the bins right leaves a misfit of 0.87.
    worst_misfit = 0.5;
    misfits = zeros(numel(orders), numel(frame.is_inverse));
    for k = 1:numel(orders)
        misfits(k, :) = identify_fit(frame, orders(k));
    end
    [least, place] = min(misfits(:));
    [best, view] = ind2sub(size(misfits), place);
    rivals = [1:best - 1, best + 1:numel(orders)];
    verdict = struct('order', orders(best), 'view', view, 'misfit', least, ...
                     'rival_misfit', min([1, reshape(misfits(rivals, :), 1, [])]), ...
                     'fits', least <= worst_misfit, 'is_clear', false, 'fitting_views', []);
    if ~verdict.fits
        return
    end

    % Could the best description be wrong, and have beaten the right one by luck? Then each bin
    % would have landed by luck as close to the wrong value as it did. SURPRISE says how unlikely
    % that is. Every description that exists had its own chance to be lucky, so a rival is ruled
    % out only if the odds are under 1 in 1000 for all of them together.
    [~, best_misses, signals] = identify_fit(frame, verdict.order);
    % Tones agree exactly by their symmetry, not by luck. So no agreement counts beyond 4 digits.
    noise = max(least, 1e-4) * norm(signals(:, view)) / sqrt(numel(frame.y) - 1);
    orders_in_all = 1 + size(frame.input_lists, 1) + size(frame.output_lists, 1);
    most_surprise = surprise(best_misses(:, view), noise) + ...
                    log(1000 * orders_in_all * size(misfits, 2));
    % That takes the errors of the bins to be independent. Those of a late frame are not, and may
    % favour a wrong order a little in hundreds of bins. So a rival must also be clearly worse.
    is_possible = @(misses, k) surprise(misses, noise) < most_surprise | ...
                               misfits(k, :) < 1.5 * least;

    for rival = rivals
        [~, misses] = identify_fit(frame, orders(rival));
        if any(is_possible(misses, rival))
            return
        end
    end
    verdict.is_clear = true;
    verdict.fitting_views = find(is_possible(best_misses, best) & misfits(best, :) <= worst_misfit);
end

function nats = surprise(misses, noise)
    % Minus the logarithm of the chance that each column of MISSES shrinks to the NOISE by luck.
    %
    % For a miss of m on a line, that chance is about noise / m. Dividing by hypot(noise, m) instead
    % keeps it under 1. In the complex plane it would be less, but real data does not fill the
    % plane. The chances of all bins multiply, except the worst bin's, as some gain fits any one.
    each_bin = log1p(abs(misses / noise).^2) / 2;
    nats = sum(each_bin, 1) - max(each_bin, [], 1);
end
