function least = least_gain(is_short_call)
    % The target for the last release's time over today's. A short call in the host may take 1.05
    % times as long as it did, and other work 1.1 times.
    least = 1 / (1.1 - 0.05 * is_short_call);
end
