function identify_refuse(frame)
    % Raises the error for a frame that nothing fits, and says whether order or values are at fault.
    spectra = identify_spectra(frame, frame.natural_order);
    if has_same_values(without_strongest(frame.y), without_strongest(spectra(:, 1)))
        cause = ['y has the right values, but in an order that is no digit reversal. ' ...
                 'Split-radix FFTs, SIMD layouts and parallel lanes give such orders. Check ' ...
                 'also that y begins with the first output of its frame.'];
    else
        cause = ['the values in y are wrong, in any order. The usual causes are overflow, ' ...
                 'words that are read as unsigned, and a frame that starts late. A core that ' ...
                 'reorders both its input and its output also looks like this. Use complex ' ...
                 'noise that is too weak to overflow.'];
    end
    if ~any(imag(frame.y))
        cause = [cause ' Note that y is real. It must hold complex bins, and not their ' ...
                 'magnitudes, nor I and Q as separate elements.'];
    end
    error('digitrev:noOrder', 'digitrev_identify: %s', cause);
end

function v = without_strongest(v)
    % That may be bin 0, wherever it is, and it may drown the others.
    [~, strongest] = max(abs(v));
    v(strongest) = [];
end

function answer = has_same_values(a, b)
    % Whether they hold the same real and imaginary parts, but for order, signs and a gain.
    answer = distance(a, b) < 0.1 || distance(upright(a), upright(b)) < 0.1;
end

function v = upright(v)
    % Turned so that the phase of a gain no longer shows, but for quarter turns.
    v = v * exp(-1i * angle(sum(v.^4)) / 4);
end

function ratio = distance(a, b)
    % Any two frames of noise have nearly the same sorted values, so those would show little. But
    % the mean of cos(w * part) depends on each part. Over K parts of unrelated noise, two such
    % means differ with a variance of 1 / K, so RATIO is then about 1. Errors of 3% give 0.07.
    ratio = 2 * numel(a) * mean((mean_cosines(a) - mean_cosines(b)).^2);
end

function means = mean_cosines(v)
    parts = [real(v); imag(v)];
    means = mean(cos(parts / sqrt(mean(parts.^2)) * (2:20)), 1);
end
