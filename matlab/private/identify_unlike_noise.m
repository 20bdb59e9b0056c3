function sentence = identify_unlike_noise(frame)
    % Says so if the power of x is in too few samples or bins to test all of a core. Otherwise ''.
    [N, varying] = deal(numel(frame.x), frame.x - mean(frame.x));
    [count, side] = min([spread(varying), spread(fft(varying))]);
    % Noise gives N/3 or more. One tone gives up to 3, however short the frame is.
    sentence = '';
    if count < max(N / 8, 3.5)
        places = {'samples', 'bins'};
        sentence = sprintf('x is not like noise: its power is in about %.0f of its %d %s.', ...
                           count, N, places{side});
        if N < 64
            sentence = [sentence ' In so short a frame, noise can be like that too.'];
        end
    end
end

function count = spread(v)
    % How many equal elements would share the power as evenly.
    powers = abs(v).^2;
    count = sum(powers)^2 / sum(powers.^2);
end
