function identify_refuse(frame, orders, verdict)
    % Raises an error unless the VERDICT on these ORDERS has a whole frame that fits. The message
    % says only what the frame shows.
    unknown = frame.start - 1 + find(~frame.is_known, 1);
    % Part of a tone or a pulse fits in many places of a log.
    is_missing = frame.is_log && ~(verdict.fits && (frame.is_noise || isempty(unknown)));
    text = '';
    if is_missing || ~verdict.fits && isempty(unknown)
        text = proved_causes(frame, orders, repairs_for(frame), what_is_left_to_say(frame));
    elseif frame.is_log
        % Most of a frame that is backwards fits the other direction, a few clocks earlier.
        core = identify_describe(frame, verdict.order, verdict.views(1));
        if ~isempty([unknown, core.badBins]) || core.misfit > 0.1
            repairs = repairs_for(frame);
            text = proved_causes(frame, orders, repairs(1), '');
        end
    end
    if ~isempty(text)
        error('digitrev:noOrder', 'digitrev_identify: %s', text);
    elseif ~isempty(unknown)
        error('digitrev:badValue', ['digitrev_identify: y must be finite within the frame, but ' ...
                                    'y(%d) is not. A simulator''s X is read as NaN.'], unknown);
    end
end

function text = proved_causes(frame, orders, repairs, text)
    % The words of each of the REPAIRS after which every bin that is left fits. If none does, TEXT.
    [most_misfit, n, causes] = deal(0.1, numel(frame.y), {});
    orders = identify_usual_orders(frame, orders);
    for repair = repairs
        [x, y] = after_running(repair.code, frame.given.x, frame.given.y);
        % Some change or other makes any tone or pulse fit.
        if ~frame.is_noise || numel(y) < n || numel(x) ~= numel(frame.x)
            continue
        end
        repaired = identify_frame(x, y, n);
        verdict = identify_judge(repaired, orders, numel(orders));
        if repaired.is_noise && verdict.fits && verdict.is_beyond_chance
            core = identify_describe(repaired, verdict.order, verdict.views(1));
            % Only in natural order can two causes give the same frame.
            is_new = isempty(causes) || isscalar(core.outputRadices);
            if is_new && core.misfit < most_misfit && isempty(core.badBins)
                causes = [causes, repair.words(core.start)];
            end
        end
    end
    if ~isempty(causes)
        text = strjoin(causes, '\nOr, as this frame cannot tell them apart: ');
    end
end

function [x, y] = after_running(code, x, y)
    % The very line that the user is given, so that it cannot differ from what was tried.
    eval(code);
end

function repairs = repairs_for(frame)
    % The causes that a refusal may have. Each has code that undoes it in x or y, with NaN for what
    % is lost, and words to say if the frame then fits, as a function of where it starts.
    [x_words, x_code] = unsigned('x', frame.given.x);
    [y_words, y_code] = unsigned('y', frame.given.y);
    % Noise never reaches 8 times its median.
    wild = frame.start - 1 + find(abs(frame.y) > 8 * median(abs(frame.y)), 12)';
    repairs = [with_line('y is backwards, with its last bin first', 'y = flip(y);'), ...
               with_line(y_words, y_code), with_line(x_words, x_code), ...
               with_line([x_words ', and ' y_words], [x_code ' ' y_code]), ...
               with_line('the core uses only real(x)', 'x = real(x);'), ...
               with_line('the core starts from the middle of x', 'x = ifftshift(x);'), ...
               with_line('I and Q are interleaved in y', ...
                         'y = double(y(1:2:end - 1)) + 1i * double(y(2:2:end));'), ...
               with_loss('in y, Q comes one clock after I. Take both at the same clock.', ...
                         'y = complex([NaN; real(y)], [imag(y); NaN]);'), ...
               with_loss('in y, Q comes one clock before I. Take both at the same clock.', ...
                         'y = complex([real(y); NaN], [NaN; imag(y)]);'), ...
               with_loss(['the frame fits but for y(' mat2str(wild) '), far above the rest.'], ...
                         ['y([' sprintf('%d ', wild) ']) = NaN;']), ...
               bad_cut(frame, 'y', ''), bad_cut(frame, 'x', '[x, y] = deal(y, x); ')];
end

function repair = with_line(words, code)
    repair = with_loss(sprintf('%s. After this line, the frame fits:\n    %s', words, code), code);
end

function repair = with_loss(words, code)
    repair = struct('code', code, 'words', @(~) {words});
end

function [words, code] = unsigned(name, v)
    % Negative numbers fill the top of the range, so the largest part shows the width.
    width = nextpow2(max([0; real(v); imag(v)]) + 1);
    words = sprintf('%s holds signed %d-bit words that were read as unsigned', name, width);
    code = 'v = double(v) - 2^%d * ((real(v) >= 2^%d) + 1i * (imag(v) >= 2^%d));';
    code = sprintf(strrep(code, 'v', name), width, width - 1, width - 1);
end

function repair = bad_cut(frame, name, first_line)
    % The frame may reach past either end. To find that of x, y is taken for the input.
    room = floor(numel(frame.y) / 2);
    last_start = numel(frame.given.y) - numel(frame.y) + 1;
    repair.code = sprintf('%sy = [NaN(%d, 1); y; NaN(%d, 1)];', first_line, room, room);
    repair.words = @(start) how_to_cut(name, start - room, last_start);
end

function words = how_to_cut(name, start, last_start)
    % There are none if the frame is whole.
    [lag, fault, cure] = deal(1 - start, 'late', 'earlier');
    if start >= 1
        [lag, fault, cure] = deal(start - last_start, 'early', 'later');
    end
    samples = sprintf('%d sample%s', lag, repmat('s', 1, double(lag > 1)));
    words = {sprintf('%s was cut %s %s, and lacks a part of the frame. Cut it again, %s %s.', ...
                     name, samples, fault, samples, cure)};
    words = words(lag > 0);
end

function text = what_is_left_to_say(frame)
    text = ['no order fits, and no cause was found. Check for overflow, too weak an input, a ' ...
            'window, a core with both sides reordered, several frames in x, and a fault in the ' ...
            'core itself.'];
    if frame.is_log
        text = ['the output for x was not found in the log y. The search knows only whole ' ...
                'spectra in the usual orders: stages of 2, 4 or 8, with any others first or ' ...
                'last. To try every order, give just that frame as y.'];
    end
    if ~any(imag(frame.given.y))
        text = [text ' y is real: give the bins as complex(I, Q).'];
    end
    text = strtrim([text ' ' frame.unlike_noise]);
end
