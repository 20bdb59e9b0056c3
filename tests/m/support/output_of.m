function y = output_of(core, x)
    % What a core of that description gives. Its orders come from the stages of real FFTs.
    N = numel(x);
    y = joining_fft(x, core.inputRadices);
    if core.isInverse
        y = y([1, N:-1:2]) / N;
    end
    if core.isConjugated
        y = conj(y);
    end
    y = core.gain * circshift(y, core.isShifted * floor(N / 2));
    if ~isscalar(core.outputRadices)
        y = unordered_fft(ifft(y), core.outputRadices);
    end
end
