function verdict = identify_judge(frame, orders, count)
    % Which of ORDERS is the closest to the frame. They are the best of COUNT. VERDICT has:
    %   order              The closest.
    %   is_beyond_chance   Whether no unrelated frame would come as close, at any place of a log.
    %   fits               Whether it is close enough to be right. If so, there are two more:
    %   rivals             The other orders that are not ruled out.
    %   views              Its views that are not ruled out, with the simplest first.

    % A wrong order that has even half of the bins right leaves a misfit of 0.87.
    worst_misfit = 0.5;
    % The odds against a wrong answer, and the least lead in misfit over a rival.
    [odds, lead] = deal(1000, 1.5);
    % Tones agree exactly by their symmetry, not by luck. So no agreement counts beyond 4 digits.
    closest_agreement = 1e-4;

    misfits = zeros(numel(orders), numel(frame.is_inverse));
    for k = 1:numel(orders)
        misfits(k, :) = identify_fit(frame, orders(k));
    end
    [least, place] = min(misfits(:));
    [best, view] = ind2sub(size(misfits), place);
    % Every description had its own chance to be lucky, at every place.
    tries = count * size(misfits, 2) * (numel(frame.given.y) - numel(frame.y) + 1);
    % Each unrelated bin comes this close with a chance of LEAST, but bin 0 and one for the gain.
    is_beyond_chance = least^(nnz(frame.is_known) - 2) * tries * odds < 1;
    verdict = struct('order', orders(best), 'is_beyond_chance', is_beyond_chance, ...
                     'fits', least <= worst_misfit && (is_beyond_chance || ~frame.is_log));
    if ~verdict.fits
        return
    end

    % Could the best description be wrong, and have beaten the right one by luck? Then each bin
    % would have landed by luck as close to the wrong value as it did. SURPRISE says how unlikely
    % that is. It takes the errors of the bins to be independent. Those of a late frame are not, and
    % may favour a wrong order a little in hundreds of bins. So a rival must also be clearly worse.
    [~, ~, ~, sizes] = identify_fit(frame, verdict.order);
    noise = max(least, closest_agreement) * sizes(view) / sqrt(numel(frame.y) - 1);
    surprises = zeros(size(misfits));
    for k = 1:numel(orders)
        [~, misses] = identify_fit(frame, orders(k));
        surprises(k, :) = surprise(misses, noise);
    end
    is_possible = surprises < surprises(place) + log(tries * odds) | misfits < lead * least;
    verdict.views = find(is_possible(best, :) & misfits(best, :) <= worst_misfit);
    is_possible(best, :) = false;
    verdict.rivals = orders(any(is_possible, 2));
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
