function [misfits, misses, signals] = identify_fit(frame, order)
    % How well each view fits, if the core has that ORDER. SIGNALS is the output without bin 0, and
    % MISSES what is left of it after the best gain. Each has a column for each view.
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
