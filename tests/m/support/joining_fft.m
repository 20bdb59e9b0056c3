function x = joining_fft(x, radices)
    % Decimation in time, in place: each stage joins RADIX neighbouring transforms.
    done = 1;
    for radix = radices
        twiddles = exp(-2i * pi * (0:done - 1)' * (0:radix - 1) / (done * radix));
        x = fft(reshape(x, done, radix, []) .* twiddles, [], 2);
        done = done * radix;
    end
    x = x(:);
end
