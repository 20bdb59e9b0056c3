function [misfits, misses, gains, sizes] = identify_fit(frame, order)
    % How well each view fits without bin 0, if the core has that ORDER. MISSES is what is left of
    % the output after the best of GAINS. SIZES is its norm. Each has a column for each view.
    [expected, is_compared] = identify_outputs(frame, order);
    expected = expected .* (is_compared & frame.is_known);
    got = frame.y .* is_compared;
    % Never zero, so that an output of zeros has a misfit of 1.
    powers = @(columns) real(dot(columns, columns)) + realmin;
    gains = dot(expected, got) ./ powers(expected);
    misses = got - gains .* expected;
    sizes = sqrt(powers(got));
    misfits = sqrt(powers(misses)) ./ sizes;
end
