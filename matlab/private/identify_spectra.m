function [expected, got] = identify_spectra(frame, order)
    % What each view would give, in a column each, and what the core gave, if it has that ORDER.
    % Both are in natural order.
    spectrum = fft(digitrev(frame.x, order.input(end:-1:1)));
    expected = spectrum(1 + frame.bins) .* frame.factors;
    expected(:, frame.is_conjugated) = conj(expected(:, frame.is_conjugated));
    got = frame.y;
    moved = 1:prod(order.output);
    got(moved) = digitrev(got(moved), order.output);
end
