function core = identify_describe(frame, order, view)
    % The result of digitrev_identify, for a core with that order and view.
    [expected, got] = identify_spectra(frame, order);
    [expected, is_compared] = deal(expected(:, view), frame.is_compared(:, view));
    typical_bin = sqrt(mean(abs(got(is_compared)).^2));

    % Bad bins pull the gain away, and that hides some of them. So it is fitted again without them.
    is_bad = false(size(got));
    for pass = 1:4
        is_fitted = is_compared & ~is_bad;
        gain = expected(is_fitted) \ got(is_fitted);
        misses = abs(got - gain * expected);
        % The gain's own error grows with the bin, and an offset in x can make bin 0 huge.
        errors = misses ./ hypot(1, abs(expected) / norm(expected(is_fitted)));
        usual = max(median(errors), weighted_median(errors, abs(expected .* is_compared).^2));
        % Rounding never reaches 8 times its median. Under 3% of a bin is no fault of order.
        is_bad = errors > max(8 * usual, 0.03 * typical_bin);
        if isequal(is_fitted, is_compared & ~is_bad)
            break
        end
    end

    core.inputRadices = order.input;
    core.outputRadices = order.output;
    core.isInverse = frame.is_inverse(view);
    core.isConjugated = frame.is_conjugated(view);
    core.isShifted = frame.is_shifted(view);
    core.gain = at_given_scale(gain, frame);
    core.misfit = norm(misses(is_compared)) / norm(got(is_compared));
    core.badBins = reshape(find(is_bad) - 1, 1, []);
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

function middle = weighted_median(values, weights)
    % Among tones most bins are empty and exact, so a plain median would call the tones bad.
    [values, order] = sort(values);
    middle = values(find(cumsum(weights(order)) >= sum(weights) / 2, 1));
end
