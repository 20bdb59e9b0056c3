function x = unordered_fft(x, radices, exchanges)
    % Decimation in frequency, in place: each stage splits every block into RADIX shorter ones.
    % With EXCHANGES, each radix-4 butterfly stores its two middle outputs in each other's place.
    len = numel(x);
    for radix = radices
        outputs = 0:radix - 1;
        if radix == 4 && nargin > 2 && exchanges
            outputs = [0 2 1 3];
        end
        turns = @(rows, period) exp(-2i * pi * (0:rows - 1)' * outputs / period);
        x = reshape(x, len / radix, radix, []);
        for block = 1:size(x, 3)
            x(:, :, block) = x(:, :, block) * turns(radix, radix) .* turns(len / radix, len);
        end
        len = len / radix;
    end
    x = x(:);
end
