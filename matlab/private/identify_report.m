function identify_report(core, frame, verdict, doubts)
    % Prints the result of digitrev_identify: the DOUBTS, then in words, and then as code.
    gain = identify_gain(core, numel(frame.x), numel(frame.y));
    [~, steps] = identify_rounding(frame, verdict.order, verdict.fitting_views(1));
    sentences = [doubts, what_it_computes(core, frame, gain), its_orders(core), ...
                 how_well_it_fits(core, frame, steps)];
    fprintf('%s\n', sentences{:}, '');
    code = code_to_paste(core, frame, gain);
    fprintf('    %s\n', code{:});
end

function lines = what_it_computes(core, frame, gain)
    name = text_if(core.isInverse, 'the inverse FFT', 'the FFT');
    lines = {sprintf('The core computes %s%s, with a gain of %s.', ...
                     text_if(core.isConjugated, 'the conjugate of ', ''), name, gain.text)};
    if ~gain.is_usual
        lines{end + 1} = ['That is this frame''s gain. With block floating point, the next ' ...
                          'frame''s may differ.'];
    end
    if core.isConjugated && imag(core.gain) > 10 * abs(real(core.gain))
        lines{end + 1} = 'That conjugate is the same as I and Q exchanged in the output.';
    end
    if frame.is_real
        lines{end + 1} = 'A real input cannot tell an inverse FFT from a conjugate.';
    end
    if core.isShifted
        lines{end + 1} = 'It puts bin 0 in the middle, as fftshift does.';
    end
    if frame.is_half
        lines{end + 1} = sprintf('It gives half the spectrum: bins 0 to %d.', numel(frame.y) - 1);
    end
end

function lines = its_orders(core)
    lines = {['It needs its input in ' identify_order_in_words(core.inputRadices) '.']
             ['Its output is in ' identify_order_in_words(core.outputRadices) ...
              text_if(isscalar(core.outputRadices), ' already.', '.')]}';
end

function lines = how_well_it_fits(core, frame, steps)
    in_steps = sprintf(', or %.3g steps (LSB) rms', core.misfit * steps);
    lines = {sprintf('The relative error that is left is %.2g%s.', core.misfit, ...
                     text_if(isfinite(steps), in_steps, ''))};
    count = numel(core.badBins);
    if count > 0
        shown = core.badBins(1:min(count, 12));
        rest = text_if(count > numel(shown), sprintf(', and %d more', count - numel(shown)), '');
        lines{end + 1} = sprintf(['These bins of the sorted output, counted from 0, are far ' ...
                                  'worse than the rest:%s%s.'], sprintf(' %d', shown), rest);
    end
    if any(core.badBins == core.isShifted * floor(numel(frame.x) / 2))
        lines{end + 1} = 'The DC bin may be clipped, or it may carry the Nyquist bin.';
    end
end

function lines = code_to_paste(core, frame, gain)
    lines = {};
    if ~isscalar(core.inputRadices)
        lines{end + 1} = ['core_input = ' reordered('x', core.inputRadices) ...
                          ';    % y is the output for this'];
    end
    value = text_if(frame.needs_double, 'double(y)', 'y');
    moved = prod(core.outputRadices);
    if moved < numel(frame.y)
        lines{end + 1} = ['spectrum = ' value ';'];
        part = sprintf('spectrum(1:%d)', moved);
        lines{end + 1} = [part ' = ' reordered(part, core.outputRadices) ';'];
        value = 'spectrum';
    else
        value = reordered(value, core.outputRadices);
    end
    value = text_if(core.isShifted, ['ifftshift(' value ')'], value);
    value = [value gain.undoing];
    value = text_if(core.isConjugated, ['conj(' value ')'], value);
    lines{end + 1} = sprintf('spectrum = %s;    %% %s%s(x)', value, ...
                             text_if(frame.is_half, 'the first half of ', ''), ...
                             text_if(core.isInverse, 'ifft', 'fft'));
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
