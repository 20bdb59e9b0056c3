function [core, errors] = identify_describe(frame, order, view)
    % The fields of digitrev_identify's result, if the core has that order and view. ERRORS has:
    %   of_good_bins   The misfit without the bad bins.
    %   of_rounding    The largest misfit that rounding explains.
    %   steps          The rms of I and of Q without bin 0, for whole numbers. Otherwise Inf.

    % Rounding never reaches 8 times its median. Under 3% of a bin is no fault of order.
    [most_over_median, least_bad] = deal(8, 0.03);
    [expected, is_compared] = identify_outputs(frame, order);
    [expected, got] = deal(expected(:, view) .* frame.is_known, frame.y);
    is_compared = is_compared(:, view) & frame.is_known;
    typical_bin = sqrt(mean(abs(got(is_compared)).^2));

    % Bad bins pull the gain away, and that hides some of them. So it is fitted again without them.
    is_bad = false(size(got));
    for pass = 1:4
        is_fitted = is_compared & ~is_bad;
        gain = expected(is_fitted) \ got(is_fitted);
        misses = abs(got - gain * expected);
        % The gain's own error grows with the bin, and an offset in x can make bin 0 huge.
        sizes = misses ./ hypot(1, abs(expected) / norm(expected(is_fitted)));
        % Among tones most bins are empty and exact, so a plain median would call the tones bad.
        [sorted, ranking] = sort(sizes);
        power = cumsum(abs(expected(ranking) .* is_compared(ranking)).^2);
        usual = max(median(sizes(frame.is_known)), sorted(find(power >= power(end) / 2, 1)));
        is_bad = sizes > max(most_over_median * usual, least_bad * typical_bin);
        if isequal(is_fitted, is_compared & ~is_bad)
            break
        end
    end
    errors.of_good_bins = norm(misses(is_fitted)) / norm(got(is_fitted));
    errors.steps = typical_bin * frame.y_scale / frame.step / sqrt(2);
    % Healthy fixed-point cores were within 5 steps. But in a weak output a fault is as small, so
    % over a tenth counts as rounding only if the last stages alone would explain it.
    [in_floating_point, all_stages, most_share, last_stages] = deal(0.01, 8, 0.1, 1.5);
    errors.of_rounding = max([in_floating_point, min(all_stages / errors.steps, most_share), ...
                              last_stages / errors.steps]);

    moved = 1:prod(order.output);
    is_bad(moved) = digitrev(is_bad(moved), order.output);
    core = struct('inputRadices', order.input, 'outputRadices', order.output, ...
                  'isInverse', frame.is_inverse(view), ...
                  'isConjugated', frame.is_conjugated(view), ...
                  'isShifted', frame.is_shifted(view), 'gain', at_given_scale(gain, frame), ...
                  'misfit', norm(misses(is_compared)) / norm(got(is_compared)), ...
                  'badBins', reshape(find(is_bad) - 1, 1, []), 'start', frame.start);
end

function gain = at_given_scale(gain, frame)
    % In two halves, as the ratio of the scales may overflow where the gain does not.
    [fractions, exponents] = log2([frame.x_scale, frame.y_scale]);
    half = diff(exponents) / 2;
    gain = gain * (fractions(2) / fractions(1)) * 2^floor(half) * 2^ceil(half);
    if ~isfinite(abs(gain)) || abs(gain) == 0
        error('digitrev:badValue', ['digitrev_identify: the gain is beyond the range of a ' ...
                                    'double; scale y by a constant']);
    end
end
