function mixed_radix_fft()
    % An FFT of length 360: one reversal, and then one stage for each radix.
    narginchk(0, 0);
    radices = [4 2 3 3 5];
    x = exp(2i * pi * (1:360)'.^2 / 777);

    X = digitrev(x, radices);
    done = 1;
    for radix = radices
        % Join each RADIX neighbouring transforms of length DONE.
        parts = reshape(X, done, radix, []);
        twiddles = exp(-2i * pi * (0:done - 1)' * (0:radix - 1) / (done * radix));
        butterfly = exp(-2i * pi * (0:radix - 1)' * (0:radix - 1) / radix);
        for k = 1:size(parts, 3)
            parts(:, :, k) = (parts(:, :, k) .* twiddles) * butterfly;
        end
        X = parts(:);
        done = done * radix;
    end

    fprintf('Distance from fft: %.1e\n', norm(X - fft(x)));
    assert(norm(X - fft(x)) < 1e-10);
end
