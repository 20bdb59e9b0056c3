function frame = identify_frame(x, y, n)
    % What the other helpers of digitrev_identify work on: the input X, and those n elements of Y
    % that are most like its output. Both are columns of doubles. An element that is not finite is
    % unknown, and counts nowhere.
    %
    % A "view" is one thing that a core may compute, whatever its order. Each has a column in the
    % fields from is_inverse to factors, and the simplest comes first. An order with a view is a
    % "description".
    N = numel(x);
    frame.given = struct('x', x, 'y', y);
    [frame.x, frame.x_scale] = scaled(x);
    frame.is_real = ~any(imag(x));
    frame.unlike_noise = unlike_noise(frame.x - mean(frame.x));
    frame.is_noise = isempty(frame.unlike_noise);

    frame.is_half = n < N;
    views = [0 1 0 0 1 1 0 1
             0 0 1 0 1 0 1 1
             0 0 0 1 0 1 1 1];
    if frame.is_half
        views = views(:, [1 3]);
    end
    frame.is_inverse = views(1, :) == 1;
    frame.is_conjugated = views(2, :) == 1;
    frame.is_shifted = views(3, :) == 1;
    % Which bin of fft(x) each place has, and with what factor: ifft(x) is fft(x) backwards, over N.
    frame.bins = mod(((0:n - 1)' - frame.is_shifted * floor(N / 2)) .* (-1).^frame.is_inverse, N);
    frame.factors = N.^-frame.is_inverse;
    frame.natural_order = struct('input', N, 'output', n);
    % The Nyquist bin of half a spectrum stays in the last place.
    frame.movable_bins = N / (1 + frame.is_half);

    frame.is_log = numel(y) > n;
    frame.start = 1;
    if frame.is_log
        frame.start = located(frame);
    end
    y = y(frame.start + (0:n - 1));
    frame.is_known = isfinite(y);
    y(~frame.is_known) = 0;
    [frame.y, frame.y_scale] = scaled(y);
    % The core's step (LSB) is 1, or 0 in floating point. Beyond flintmax every double is whole.
    frame.step = double(all(y == round(y)) && frame.y_scale <= flintmax());
end

function start = located(frame)
    % Where in the log the frame's output starts, if the core has one of the usual orders. It only
    % proposes a place, which must then be judged.
    [n, y] = deal(size(frame.bins, 1), frame.given.y);
    % By phases alone, so that no large value drowns the others.
    phases = sign(y);
    phases(~isfinite(y)) = 0;
    % Overlapping blocks take shorter FFTs than the whole log. Each tests HOP places.
    len = 2^nextpow2(min(8 * n, numel(y)));
    [places, hop] = deal(numel(y) - n + 1, len - n + 1);
    phases = [phases; zeros(len, 1)];
    blocks = fft(phases((1:len)' + (0:hop:places - 1)));

    % The squared likeness, which is 1 where all the phases agree with some description.
    likeness = 0;
    for order = identify_usual_orders(frame, frame.natural_order)
        [outputs, is_compared] = identify_outputs(frame, order);
        outputs = outputs .* is_compared;
        for pattern = conj(fft(outputs ./ (sum(abs(outputs)) + realmin), len))
            sums = ifft(blocks .* pattern);
            likeness = max(likeness, real(sums).^2 + imag(sums).^2);
        end
    end
    likeness = likeness(1:hop, :);
    misses = 1 - likeness(1:places);

    % A test bench may play the frame again and again, so take the first that is about as good as
    % the best. If x is noise, one with a misfit of 0.5 will do too, unless chance could match it.
    [most_miss, odds, precision] = deal(0.5^2, exp(25), 1e-12);
    faulty = frame.is_noise * min(most_miss, odds^(-2 / (n - 2)));
    near_best = min(misses) + min(min(misses), max(likeness(1:places)) / 10);
    start = find(misses <= max(near_best, faulty) + precision, 1);
end

function [v, scale] = scaled(v)
    % With parts of at most 1, no square overflows.
    scale = max(abs([real(v); imag(v); eps(0)]));
    v = v / scale;
end

function sentence = unlike_noise(x)
    % Says so if X, which has no offset, is too regular to test all of a core. Otherwise ''.
    N = numel(x);
    % Noise is spread over N/3 or more. One tone is over up to 3, however short the frame is.
    fewest = max(N / 8, 3.5);
    [count, side] = min([spread(x), spread(fft(x))]);
    % From sample to sample, a chirp turns as a tone does, and a pulse or a ramp seldom jumps.
    [turns, jumps] = deal(x .* conj(circshift(x, 1)), x - circshift(x, 1));
    [sentence, places] = deal('', {'samples', 'bins'});
    if count < fewest
        sentence = sprintf('x is not like noise: its power is in about %.0f of its %d %s.', ...
                           count, N, places{side});
    elseif min(spread(fft(turns - mean(turns))), spread(jumps)) < N / 8
        sentence = 'x is not like noise, but regular, as a chirp or a pulse is.';
    end
end

function count = spread(v)
    % How many equal elements would share the power as evenly.
    powers = abs(v).^2;
    count = sum(powers)^2 / (sum(powers.^2) + realmin);
end
