function x = gaussian_noise(N)
    % A complex column whose parts have an rms of 1. It uses only the generator that the tests seed.
    x = sqrt(-2 * log(rand(N, 1))) .* exp(2i * pi * rand(N, 1));
end
