function answer = identify_same_values(a, b)
    % Whether two columns hold the same values, but for their order, their signs and a gain.
    % Magnitudes alone would pass wrong phases, and parts alone would pass I beside another bin's Q.
    [a, b] = deal(without_strongest(a), without_strongest(b));
    same_parts = @(a, b) are_alike([real(a); imag(a)], [real(b); imag(b)]);
    answer = is_varied(abs(b)) && are_alike(abs(a), abs(b)) && ...
             (same_parts(a, b) || same_parts(upright(a), upright(b)));
end

function v = without_strongest(v)
    % That may be bin 0, wherever it is, and it may drown the others.
    [~, strongest] = max(abs(v));
    v(strongest) = [];
end

function answer = is_varied(magnitudes)
    % Any two frames of QAM symbols hold the same few values.
    answer = numel(unique(round(20 * over_rms(magnitudes)))) >= 16;
end

function v = upright(v)
    % Turned so that the phase of a gain no longer shows, but for quarter turns.
    v = v * exp(-1i * angle(sum(v.^4)) / 4);
end

function answer = are_alike(a, b)
    % Any two frames of noise have nearly the same sorted values, so those would show little. But
    % the mean of cos(w * value) depends on each value. Over K values of unrelated noise, two such
    % means differ with a variance of 1 / K, so RATIO is then about 1. Errors of 3% give 0.07.
    ratio = numel(a) * mean((mean_cosines(over_rms(a)) - mean_cosines(over_rms(b))).^2);
    answer = ratio < 0.1;
end

function means = mean_cosines(values)
    means = arrayfun(@(w) mean(cos(w * values)), 2:20);
end

function values = over_rms(values)
    values = values / sqrt(mean(values.^2) + realmin);
end
