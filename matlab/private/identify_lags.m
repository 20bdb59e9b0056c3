function [x_shift, y_shift] = identify_lags(frame, orders)
    % The circular shift of x, and that of y, which agrees best with any of ORDERS in any view. Each
    % has its lag, that order, and the peak of their correlation.
    [x_shift, y_shift] = deal(struct('lag', 0, 'order', [], 'peak', 0));
    % Some shift puts any tone or pulse in any place.
    if ~isempty(identify_unlike_noise(frame))
        return
    end
    % By its phases alone, so that a large bin 0 of y does not drown the others.
    [x_spectrum, y_spectrum] = deal(fft(frame.x - mean(frame.x)), fft(sign(frame.y)));
    for order = orders
        [outputs, got] = identify_spectra(frame, order);
        outputs = outputs .* frame.is_compared;
        moved = 1:prod(order.output);
        outputs(moved, :) = digitrev(outputs(moved, :), flip(order.output), 1);
        y_shift = better_shift(y_shift, order, outputs, y_spectrum);
        inputs = digitrev(identify_signals(frame, got), order.input, 1);
        x_shift = better_shift(x_shift, order, inputs, x_spectrum);
    end
end

function shift = better_shift(shift, order, columns, spectrum)
    % The COLUMNS are correlated with the signal that has this SPECTRUM.
    count = numel(spectrum);
    lags = [0:floor(count / 2), 1 - ceil(count / 2):-1]';
    heights = abs(ifft(fft(columns) .* conj(spectrum))) ./ ...
              sqrt(real(dot(columns, columns)) + realmin);
    % With fftshift, a lag that is half a frame longer fits as well. So the shorter is favoured.
    [peak, place] = max(max(heights, [], 2) .* (1 - abs(lags) / count / 2));
    if peak > shift.peak
        shift = struct('lag', lags(place), 'order', order, 'peak', peak);
    end
end
