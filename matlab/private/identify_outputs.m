function [outputs, is_compared] = identify_outputs(frame, order)
    % What a core with that ORDER would give, in a column for each view.
    [bins, moved] = deal(frame.bins, 1:prod(order.output));
    bins(moved, :) = digitrev(bins(moved, :), order.output(end:-1:1), 1);
    spectrum = fft(digitrev(frame.x, order.input(end:-1:1)));
    outputs = spectrum(1 + bins) .* frame.factors;
    outputs(:, frame.is_conjugated) = conj(outputs(:, frame.is_conjugated));
    % Bin 0 never decides. It may be clipped, or carry the Nyquist bin, or drown all the others.
    is_compared = bins ~= 0;
end
