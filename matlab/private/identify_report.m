function identify_report(core, frame, doubts, steps, needs_double)
    % Prints the result of digitrev_identify: the DOUBTS, then in words, and then as code. STEPS is
    % the size of a bin in whole numbers, or Inf.
    [sentences, gain] = deal(doubts, []);
    if ~isnan(core.gain)
        gain = gain_as_text(core, numel(frame.x), numel(frame.y));
        sentences = [sentences, what_it_computes(core, frame, gain)];
    end
    sentences = [sentences, where_the_bins_are(core, frame), how_well_it_fits(core, frame, steps)];
    fprintf('%s\n', sentences{:}, '');
    code = code_to_paste(core, frame, gain, text_if(needs_double, 'double(%s)', '%s'));
    fprintf('    %s\n', code{:});
end

function lines = what_it_computes(core, frame, gain)
    name = text_if(core.isInverse, 'the inverse FFT', 'the FFT');
    lines = {sprintf('The core computes %s%s%s, with a gain of %s.', ...
                     text_if(core.isConjugated, 'the conjugate of ', ''), name, ...
                     text_if(frame.is_real, ' of a real input', ''), gain.text)};
    if ~gain.is_usual
        lines{end + 1} = ['That is this frame''s gain. With block floating point, the next ' ...
                          'frame''s may differ.'];
    end
    if core.isConjugated && imag(core.gain) > 10 * abs(real(core.gain))
        lines{end + 1} = 'That conjugate is the same as I and Q exchanged in the output.';
    end
end

function lines = where_the_bins_are(core, frame)
    lines = {['It needs its input in ' identify_order_in_words(core.inputRadices) '.']
             ['Its output is in ' identify_order_in_words(core.outputRadices) ...
              text_if(isscalar(core.outputRadices), ' already.', '.')]}';
    if core.isShifted == 1
        lines{end + 1} = 'It puts bin 0 in the middle, as fftshift does.';
    end
    if frame.is_half
        lines{end + 1} = sprintf('It gives half the spectrum: bins 0 to %d.', numel(frame.y) - 1);
    elseif frame.is_log
        lines{end + 1} = sprintf(['The frame starts at y(%d). The code takes later frames to ' ...
                                  'follow it with no gap, and makes each a column.'], core.start);
    end
end

function lines = how_well_it_fits(core, frame, steps)
    most_shown = 12;
    in_steps = sprintf(', or %.3g steps (LSB) rms', core.misfit * steps);
    lines = {sprintf('The relative error that is left is %.2g%s.', core.misfit, ...
                     text_if(isfinite(steps), in_steps, ''))};
    count = numel(core.badBins);
    if count > 0
        rest = text_if(count > most_shown, sprintf(', and %d more', count - most_shown), '');
        lines{end + 1} = sprintf(['These bins of the sorted output, counted from 0, are far ' ...
                                  'worse than the rest:%s%s.'], ...
                                 sprintf(' %d', core.badBins(1:min(count, most_shown))), rest);
    end
    if any(core.badBins == core.isShifted * floor(numel(frame.x) / 2))
        lines{end + 1} = 'The DC bin may be clipped, or it may carry the Nyquist bin.';
    end
end

function lines = code_to_paste(core, frame, gain, conversion)
    [lines, value, when, N] = deal({}, 'y', '', numel(frame.x));
    if ~isscalar(core.inputRadices)
        lines = {['core_input = ' reordered('x', core.inputRadices) ';    % before the core']};
        when = 'after the core: ';
    end
    if frame.is_log
        value = sprintf('reshape(y(%d:end - mod(end - %d, %d)), %d, [])', core.start, ...
                        core.start - 1, N, N);
    end
    value = sprintf(conversion, value);
    moved = prod(core.outputRadices);
    if moved < numel(frame.y)
        part = sprintf('spectrum(1:%d)', moved);
        lines = [lines, {['spectrum = ' value ';'], ...
                         [part ' = ' reordered(part, core.outputRadices) ';']}];
        value = 'spectrum';
    else
        value = reordered(value, core.outputRadices);
    end
    result = 'only sorted';
    if ~isempty(gain)
        value = text_if(core.isShifted, ['ifftshift(' value text_if(frame.is_log, ', 1)', ')')], ...
                        value);
        value = [value gain.undoing];
        value = text_if(core.isConjugated, ['conj(' value ')'], value);
        result = [text_if(frame.is_half, 'the first half of ', '') ...
                  text_if(core.isInverse, 'ifft(x)', 'fft(x)')];
    end
    lines{end + 1} = ['spectrum = ' value ';    % ' when result];
end

function code = reordered(code, radices)
    if isscalar(radices)
        return
    elseif all(radices == 2)
        code = sprintf('bitrevorder(%s)', code);
    elseif all(radices == radices(1))
        code = sprintf('digitrevorder(%s, %d)', code, radices(1));
    else
        code = sprintf('digitrev(%s, %s)', code, mat2str(radices));
    end
end

function text = text_if(condition, text, otherwise_text)
    if ~condition
        text = otherwise_text;
    end
end

function gain = gain_as_text(core, N, n)
    % How to write the gain of a CORE that takes N samples and gives n bins. GAIN has these fields:
    %   text       The gain, such as 1/256.
    %   undoing    The code that follows a value to take it out, such as ' * 256'.
    %   is_usual   Whether it is 1, N or 1/N.
    [value, above, below] = nearest_nominal(core.gain, N);
    % The nominal gain adds this error, at right angles to the misfit. No FFT is better than eps.
    added = abs(value / core.gain - 1) * sqrt(1 - min(core.misfit, 1)^2);
    if ~(hypot(core.misfit, added) < 2 * max(core.misfit, 4 * eps()))
        value = with_supported_digits(core.gain, core.misfit / sqrt(n));
        [above, below] = deal({as_text(value)}, {});
    end
    [above, below] = deal(above(~strcmp(above, '1')), below(~strcmp(below, '1')));
    gain.undoing = [strjoin([{''}, below], ' * '), strjoin([{''}, above], ' / ')];
    top = text_if(isempty(above), '1', strjoin(above, '*'));
    bottom = sprintf(text_if(numel(below) > 1, '/(%s)', '/%s'), strjoin(below, '*'));
    gain.text = [top text_if(isempty(below), '', bottom)];
    gain.is_usual = any(abs(value ./ [1, N, 1 / N] - 1) < 1e-12);
end

function [value, above, below] = nearest_nominal(gain, N)
    % A power of 2, times 1, N, sqrt(N) or the reciprocal of one, times a power of 1i. ABOVE and
    % BELOW are its factors as text, on each side of a fraction's line.
    [whole, root] = deal(sprintf('%d', N), sprintf('sqrt(%d)', N));
    bases = {1, '1', '1'; N, whole, '1'; 1 / N, '1', whole
             sqrt(N), root, '1'; 1 / sqrt(N), '1', root};
    octaves = log2(abs(gain)) - log2([bases{:, 1}]);
    exponents = round(octaves);
    distances = abs(octaves - exponents);
    % Several may be the same number. Then the first is the plainest, unless another needs no 2s.
    is_nearest = distances < min(distances) + 1e-9;
    [~, best] = max(is_nearest .* (1 + (exponents == 0 & ~is_nearest(1))));
    [exponent, turns] = deal(exponents(best), [1, 1i, -1, -1i]);
    turn = turns(1 + mod(round(angle(gain) / (pi / 2)), 4));
    value = turn * bases{best, 1} * 2^exponent;
    above = {as_text(turn * 2^max(exponent, 0)), bases{best, 2}};
    below = {as_text(2^max(-exponent, 0)), bases{best, 3}};
end

function gain = with_supported_digits(gain, relative_error)
    % So that 2.9997 + 0.0002i may read as 3.
    steps = 10.^(floor(log10(abs(gain))) - (0:12));
    rounded = round(gain ./ steps) .* steps;
    is_close = abs(rounded - gain) <= 3 * relative_error * abs(gain);
    gain = rounded(find([is_close(1:end - 1), true], 1));
end

function text = as_text(number)
    if imag(number) == 0
        text = sprintf('%.13g', real(number));
    elseif real(number) == 0
        text = sprintf('%.13gi', imag(number));
    else
        text = sprintf('(%.13g%+.13gi)', real(number), imag(number));
    end
end
