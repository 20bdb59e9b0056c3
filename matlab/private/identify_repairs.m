function repairs = identify_repairs(frame, shortlist)
    % The causes of a refusal that this frame may have, and that a line of code undoes. Each has:
    %   words    What is wrong, if the frame fits once the line has run.
    %   code     The line, which changes x or y.
    %   lost     How many elements no line can bring back.
    %   orders   One of these must then fit. It is [] if the fault hides the order from a search.
    [x_words, x_code] = unsigned('x', frame.given.x);
    [y_words, y_code] = unsigned('y', frame.given.y);
    [x_shift, y_shift] = identify_lags(frame, identify_usual_orders(frame, shortlist));
    is_complex = any(imag(frame.y));
    % The first column says whether the frame may have that cause. The others are the fields.
    causes = {~isempty(y_code), y_words, y_code, 0, []
              ~isempty(x_code), x_words, x_code, 0, []
              ~isempty(x_code) && ~isempty(y_code), [x_words ', and ' y_words], ...
              [x_code ' ' y_code], 0, []
              ~frame.is_real, 'the core uses only real(x)', 'x = real(x);', 0, shortlist
              true, 'the core takes the middle of x as its start, and so applies ifftshift', ...
              'x = ifftshift(x);', 0, []
              is_complex, 'in y, Q is one clock early', ...
              'y = complex(real(y), circshift(imag(y), 1));', 1, shortlist
              is_complex, 'in y, Q is one clock late', ...
              'y = complex(real(y), circshift(imag(y), -1));', 1, shortlist
              is_complex, 'in y, I is one clock early', ...
              'y = complex(circshift(real(y), 1), imag(y));', 1, shortlist
              is_complex, 'in y, I is one clock late', ...
              'y = complex(circshift(real(y), -1), imag(y));', 1, shortlist};
    causes = [causes; wild_bins(frame); misaligned('y', y_shift); misaligned('x', x_shift)];
    repairs = cell2struct(causes([causes{:, 1}], 2:end), {'words', 'code', 'lost', 'orders'}, 2);
end

function [words, code] = unsigned(name, v)
    % Negative numbers fill the top of the range, so the largest part shows the width.
    [parts, words, code] = deal([real(v); imag(v)], '', '');
    if all(parts >= 0 & parts == round(parts))
        width = nextpow2(max(parts) + 1);
        words = sprintf('%s holds signed %d-bit words that were read as unsigned', name, width);
        code = sprintf('v = double(v) - 2^%d * ((real(v) >= 2^%d) + 1i * (imag(v) >= 2^%d));', ...
                       width, width - 1, width - 1);
        code = strrep(code, 'v', name);
    end
end

function rows = wild_bins(frame)
    % Noise never reaches 8 times its median.
    is_wild = @(v) abs(v) > 8 * median(abs(v));
    places = find(is_wild(frame.y))';
    if numel(places) > 12
        places = [];
    end
    % An offset in x rightly makes bin 0 that large, and any of these may be its place.
    sets = {places};
    is_large = is_wild(fft(frame.x));
    if is_large(1)
        sets = [arrayfun(@(place) {places(places ~= place)}, places), sets];
    end
    rows = cell(numel(sets), 5);
    for k = 1:numel(sets)
        [bins, count] = deal(['y(' mat2str(sets{k}) ')'], numel(sets{k}));
        words = ['there is a wild bin, far larger than the rest, at ' bins];
        rows(k, :) = {count > 0, words, [bins ' = 0;'], count, []};
    end
end

function row = misaligned(name, shift)
    [lag, times, units] = deal(shift.lag, {'early', 'late'}, {'sample', 'samples'});
    words = sprintf('%s was cut from its stream %d %s %s', name, abs(lag), ...
                    units{1 + (abs(lag) > 1)}, times{1 + (lag > 0)});
    code = sprintf('%s = circshift(%s, %d);', name, name, lag);
    row = {lag ~= 0, words, code, abs(lag), shift.order};
end
