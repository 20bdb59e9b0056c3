function inputs = identify_inputs(frame, order)
    % What a core with that ORDER must have been given, without an offset, in a column for each
    % view. Missing bins count as zero.
    [got, moved] = deal(frame.y, 1:prod(order.output));
    got(moved) = digitrev(got(moved), order.output);
    [N, views] = deal(numel(frame.x), numel(frame.factors));
    spectra = zeros(N, views);
    spectra(1 + frame.bins + N * (0:views - 1)) = repmat(got, 1, views);
    spectra(1, :) = 0;
    spectra(:, frame.is_conjugated) = conj(spectra(:, frame.is_conjugated));
    inputs = digitrev(ifft(spectra), order.input, 1);
end
