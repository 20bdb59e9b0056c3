function signals = identify_signals(frame, got)
    % For each view, the input without an offset that would give the output GOT. Both are in natural
    % order. Missing bins count as zero.
    spectra = zeros(numel(frame.x), numel(frame.factors));
    for view = 1:size(spectra, 2)
        spectra(1 + frame.bins(:, view), view) = got .* frame.is_compared(:, view);
    end
    spectra(:, frame.is_conjugated) = conj(spectra(:, frame.is_conjugated));
    signals = ifft(spectra);
end
