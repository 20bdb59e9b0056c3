function [core, doubts, steps] = identify_establish(frame, orders, verdict)
    % The result for a frame that fits, with only what the frame establishes. It is an error if that
    % is not the order. Any other field is then NaN, and the DOUBTS are sentences that say why.
    most_misfit = 0.1;
    [core, errors] = identify_describe(frame, verdict.order, verdict.views(1));
    steps = errors.steps;
    is_rounding = core.misfit <= errors.of_rounding;
    % No FFT is closer than 1e-6, and a fit that is three times worse may still be the true one.
    is_positive = @(gains) abs(angle(gains)) <= core.misfit + 1e-6;
    as_close = 3 * core.misfit + 1e-6;

    % A real x cannot tell an inverse from a conjugate, so a whole spectrum's views fit in pairs.
    has_pairs = frame.is_real && ~frame.is_half;
    has_twin = numel(verdict.views) > 1 + has_pairs;
    if ~isempty(verdict.rivals)
        refuse(frame, 'these orders fit', [verdict.order, verdict.rivals]);
    elseif ~frame.is_noise && ~is_rounding
        refuse(frame, sprintf('the closest is off by %.2g, which is more than rounding', ...
                              core.misfit), verdict.order);
    elseif ~frame.is_noise
        orders = identify_usual_orders(frame, [verdict.order, orders]);
        gains = arrayfun(@(order) {gains_after_shifts(frame, order, as_close)}, orders);
        has_twin = has_twin || any(is_positive(gains{1}));
        rivals = orders([false, ~cellfun(@isempty, gains(2:end))]);
        % In natural order, only the first bin shows that the frame is not backwards, a clock later.
        is_anchored = isempty(core.badBins) && abs(frame.y(1)) > mean(abs(frame.y)) / 2 || ...
                      ~isscalar(core.outputRadices);
        if ~isempty(rivals)
            refuse(frame, 'the first of these fits, and the others do after a shift of x or y', ...
                   [verdict.order, rivals]);
        elseif frame.is_log && (has_twin || ~is_positive(core.gain) || ~is_anchored)
            refuse(frame, 'another part of the log could fit as well', verdict.order);
        end
    end

    [unknown, why] = deal({'isInverse', 'isConjugated', 'isShifted', 'gain'}, '');
    if has_twin
        why = 'other descriptions fit too. Complex noise would settle it';
    elseif errors.of_good_bins > max(errors.of_rounding, most_misfit)
        why = 'no description is close enough. Complex noise that does not overflow may settle it';
    elseif ~frame.is_noise && ~is_positive(core.gain)
        why = 'a late frame would turn the gain so too. Complex noise would settle it';
    elseif starts_within_a_cycle(frame, core)
        why = ['the log begins within a frame that repeats, so start may be wrong too. A log ' ...
               'from the first clock would settle it'];
    elseif has_pairs && core.isInverse ~= core.isConjugated
        unknown(3) = [];
        why = 'a real x cannot tell an inverse from a conjugate. Complex noise would settle it';
    end

    doubts = {};
    if ~is_rounding
        doubts = {sprintf(['The misfit of %.2g is more than rounding, so this does not ' ...
                           'describe all that the core does.'], core.misfit)};
    end
    if ~isempty(why)
        doubts{end + 1} = strtrim(sprintf('%s and gain are NaN, as %s. %s', ...
                                          strjoin(unknown(1:end - 1), ', '), why, ...
                                          frame.unlike_noise));
        for field = unknown
            core.(field{1}) = NaN;
        end
    end
end

function answer = starts_within_a_cycle(frame, core)
    % In natural order, such a log fits half a frame further on too, with or without fftshift.
    [y, N] = deal(frame.given.y, numel(frame.y));
    cycle = 1:min(core.start - 1 + floor(N / 2), numel(y) - N);
    answer = core.start > 1 && isscalar(core.outputRadices) && isequal(y(cycle), y(N + cycle));
end

function gains = gains_after_shifts(frame, order, most_misfit)
    % The gain of each description with that ORDER that fits after a circular shift of x or of y.
    [outputs, is_compared] = identify_outputs(frame, order);
    y_lags = likely_lags(frame.y, outputs .* is_compared, is_compared);
    % In natural order, a shift by half a frame is only another view.
    y_lags(isscalar(order.output) & ~frame.is_half & abs(2 * y_lags - numel(frame.y)) <= 1) = [];
    inputs = identify_inputs(frame, order);
    x_lags = likely_lags(frame.x - mean(frame.x), inputs, true(size(inputs)));
    [gains, shifted] = deal([], frame);
    for lags = [x_lags, 0 * y_lags; 0 * x_lags, y_lags]
        [shifted.x, shifted.y] = deal(circshift(frame.x, lags(1)), circshift(frame.y, lags(2)));
        [misfits, ~, all_gains] = identify_fit(shifted, order);
        gains = [gains, all_gains(misfits < most_misfit)];
    end
end

function lags = likely_lags(v, columns, is_compared)
    % For each column, the shift other than 0 that makes V most like it, if that is much like it.
    % Half a spectrum can explain only half of the power of x.
    least_share = 0.3;
    correlation = @(a, b) abs(ifft(fft(a) .* conj(fft(b))));
    shares = correlation(columns, v).^2 ./ correlation(double(is_compared), abs(v).^2);
    [peaks, lags] = max(shares(2:end, :) ./ sum(abs(columns).^2), [], 1);
    lags = reshape(unique(lags(peaks > least_share)), 1, []);
end

function refuse(frame, finding, orders)
    shown = arrayfun(@(order) {sprintf('\n    input in %s, and output in %s', ...
                                       identify_order_in_words(order.input), ...
                                       identify_order_in_words(order.output))}, orders);
    error('digitrev:unclearOrder', ['digitrev_identify: this frame does not establish the ' ...
                                    'order, as %s:%s\n%s'], finding, [shown{1:min(4, end)}], ...
          strtrim([frame.unlike_noise ' Give the core complex noise that is far above its ' ...
                   'rounding, and that does not overflow.']));
end
