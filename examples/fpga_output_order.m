function fpga_output_order()
    % Puts the output of a 512-point radix-4/2 FFT core back in natural order.
    % Its stages have these radices, first to last, as in AMD's and Intel's cores.
    narginchk(0, 0);
    radices = [4 4 4 4 2];
    tone = exp(2i * pi * 33 * (0:511)' / 512);
    captured = model_of_core(tone, radices);

    spectrum = digitrev(captured, radices);

    [~, sample] = max(abs(captured));
    [~, bin] = max(abs(spectrum));
    fprintf('The tone leaves the core as sample %d, and belongs in bin %d.\n', sample - 1, bin - 1);
    assert(sample - 1 == 144 && bin - 1 == 33);

    chirp = exp(2i * pi * (1:512)'.^2 / 777);
    assert(norm(digitrev(model_of_core(chirp, radices), radices) - fft(chirp)) < 1e-10);
end

function y = model_of_core(x, radices)
    % Decimation in frequency, which leaves its output unsorted.
    y = x;
    if isempty(radices)
        return
    end
    N = numel(x);
    radix = radices(1);
    y = fft(reshape(x, [], radix), [], 2) .* exp(-2i * pi * (0:N / radix - 1)' * (0:radix - 1) / N);
    for k = 1:radix
        y(:, k) = model_of_core(y(:, k), radices(2:end));
    end
    y = y(:);
end
