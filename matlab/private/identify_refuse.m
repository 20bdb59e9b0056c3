function identify_refuse(frame, shortlist, closest)
    % Raises the error for a frame that nothing fits. It says only what the frame shows. CLOSEST is
    % the verdict on the SHORTLIST of orders.
    text = cause_that_a_repair_proves(frame, shortlist, closest.misfit);
    if isempty(text)
        text = what_is_left_to_say(frame, closest);
    end
    error('digitrev:noOrder', 'digitrev_identify: %s', text);
end

function text = cause_that_a_repair_proves(frame, shortlist, misfit_before)
    text = '';
    for repair = reshape(identify_repairs(frame, shortlist), 1, [])
        [x, y] = after_running(repair.code, frame.given.x, frame.given.y);
        if ~any(x) || ~any(y)
            continue
        end
        repaired = identify_samples(frame, x, y);
        % This saves most searches.
        if ~isempty(repair.orders) && ~getfield(identify_judge(repaired, repair.orders), 'fits')
            continue
        end
        verdict = identify_judge(repaired, identify_shortlist(repaired));
        if verdict.is_clear && is_cured(repaired, verdict, repair.lost, misfit_before)
            text = sprintf('%s. After this line, the frame fits with %s:\n    %s', repair.words, ...
                           in_words(verdict.order), repair.code);
            return
        end
    end
end

function [x, y] = after_running(code, x, y)
    % The very line that the user is given, so that it cannot differ from what was tried.
    eval(code);
end

function answer = is_cured(frame, verdict, lost, misfit_before)
    [n, left] = deal(numel(frame.y), verdict.misfit^2);
    % Another frame's element in place of a lost one leaves 2 / n of the power, on average.
    explained = identify_rounding(frame, verdict.order, verdict.view)^2 + ...
                (lost > 0) * (4 * lost + 16) / n;
    % Unrelated noise comes this close with a chance of about left^n, and very many shifts and
    % orders were tried.
    is_beyond_chance = -n * log(left + 1e-9) > 40;
    answer = left < min(explained, misfit_before^2 / 2) && is_beyond_chance;
end

function text = what_is_left_to_say(frame, closest)
    unlike_noise = identify_unlike_noise(frame);
    % A few tones or pulses resemble too much to show an order or its values.
    is_noise = isempty(unlike_noise);
    spectrum = fft(frame.x);
    % A strange order may leave many bins in place, and must not be taken for wrong values.
    if is_noise && identify_same_values(frame.y, spectrum(1:numel(frame.y)))
        text = in_a_strange_order('output');
    elseif is_noise && ~frame.is_half && has_same_input(frame)
        text = in_a_strange_order('input');
    elseif is_noise && stands_out(closest, numel(frame.y))
        text = sprintf('the core clearly has %s. But the values are off by %.0f%%.%s', ...
                       in_words(closest.order), 100 * closest.misfit, ...
                       advice_on_strength(frame, closest));
    elseif ~any(imag(frame.y)) && norm(imag(spectrum)) > 0.01 * norm(spectrum(2:end))
        text = ['y is real, so it holds magnitudes, or I and Q apart. Give the complex bins, ' ...
                'as complex(I, Q).'];
    else
        text = strtrim(['no order fits, and no cause was found.' ...
                        advice_on_strength(frame, closest) ' Check for overflow, a core with ' ...
                        'both sides reordered, several frames in x and y, another transform, ' ...
                        'and a fault in the core itself. ' unlike_noise]);
    end
end

function answer = has_same_input(frame)
    % Taking the means out undoes an offset, or a bad bin 0. But after fftshift they differ anyway.
    [behind_y, x] = deal(fft(frame.y), frame.x);
    answer = identify_same_values(behind_y, x) || ...
             identify_same_values(behind_y - mean(behind_y), x - mean(x));
end

function answer = stands_out(closest, n)
    % Whether it explains clearly more of the power than chance does, and than its rival does. It
    % must also explain a fifth, as two frames that are taken for one give a wrong order an eighth.
    [left, left_by_rival] = deal(closest.misfit^2, closest.rival_misfit^2);
    answer = n * log(left_by_rival / left) > 20 && 1 - left > max(0.2, 1.5 * (1 - left_by_rival));
end

function text = advice_on_strength(frame, closest)
    [most_misfit, steps] = identify_rounding(frame, closest.order, closest.view);
    text = '';
    if closest.misfit < most_misfit
        text = sprintf([' y is only %.2g steps (LSB) rms, so rounding may explain that. Give ' ...
                        'the core a stronger input.'], steps);
    end
end

function text = in_a_strange_order(side)
    text = ['the ' side ' has the right values, but in an order that is no digit reversal.'];
end

function text = in_words(order)
    text = ['its input in ' identify_order_in_words(order.input) ', and its output in ' ...
            identify_order_in_words(order.output)];
end
