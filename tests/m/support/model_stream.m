function x = model_stream(stimulus, N)
    % Three frames of N samples of a usual STIMULUS, as one column.
    n = (-N:2 * N - 1)';
    tone = @(bin) exp(2i * pi * bin * n / N);
    switch stimulus
        case 'noise'
            x = gaussian_noise(3 * N) / 4;
        case 'real noise'
            x = real(gaussian_noise(3 * N)) / 4;
        case 'symbols'
            x = (floor(4 * noise(3 * N)) + 0.5 + 0.5i) / 2;
        case 'tone'
            x = tone(N * rand());
        case 'tone on a bin'
            x = tone(floor(N * rand()));
        case 'two tones'
            x = (tone(N * rand()) + rand() * tone(N * rand())) / 2;
        case 'cosine'
            x = real(tone(N * rand()));
        case 'chirp'
            x = exp(1i * pi * n.^2 / N * one_of({1, 1, 0.5, rand()}));
        case 'ramp'
            x = mod(n, N) / N;
        case 'impulse'
            x = double(mod(n, N) == floor(4 * rand()));
        case 'pulse'
            x = double(mod(n, N) < 2 + N * rand() / 2);
    end
end
