function core = digitrev_identify(x, y)
    % DIGITREV_IDENTIFY Say what an FFT core does, from one frame of input and its output.
    %   DIGITREV_IDENTIFY(X, Y) prints what the core computes, and in which
    %   order. Then it prints the lines of code that undo that. X is one frame
    %   that went into the core. Use complex noise that is far above the core's
    %   rounding, and that does not overflow. Y is what came out, at any scale:
    %   that frame, or a log of up to 2^20 clocks that has it somewhere. For a
    %   real X of length N, Y may be half the spectrum: N/2 or N/2 + 1 bins.
    %
    %   CORE = DIGITREV_IDENTIFY(X, Y) returns a struct instead:
    %     inputRadices    Feed the core DIGITREV(X, inputRadices).
    %     outputRadices   DIGITREV(frame, outputRadices) is in natural order.
    %     isInverse       That output is IFFT(X), and not FFT(X),
    %     isConjugated    then with CONJ applied,
    %     isShifted       then with FFTSHIFT applied,
    %     gain            and then multiplied by this complex factor.
    %     misfit          The relative error that is left, without bin 0.
    %     badBins         The places in that output, from 0, that are far worse
    %                     than the rest.
    %     start           Where the frame starts in Y, from 1.
    %   A side that is in natural order has its length as its only radix. At
    %   most one side may be reordered. Of N/2 + 1 bins, the radices reorder
    %   the first N/2.
    %
    %   It states only what the frame establishes. If that is not the order, it
    %   is an error. If it is not isInverse, isConjugated, isShifted or gain,
    %   that field is NaN, and the warning digitrev:doubtful says why.
    %   With no input, DIGITREV_IDENTIFY shows an example.
    %
    %   Example:
    %     x = complex(randn(64, 1), randn(64, 1));
    %     digitrev_identify(x, round(100 * bitrevorder(ifft(x))))
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also DIGITREV, BITREVORDER, DIGITREVORDER.

    if nargin == 0
        [x, y] = example_frame();
    elseif nargin == 1
        refuse('badValue', 'give y too: the output of the core for x');
    end
    % Arithmetic on any other class may round or saturate.
    needs_double = ~any(strcmp(class(y), {'double', 'single'}));
    [x, y] = checked(x, y);
    lists = identify_lists(numel(x));
    frame = identify_frame(x, y, min(numel(x), numel(y)));
    if norm(frame.x - mean(frame.x)) < 1e-12 * norm(frame.x)
        refuse('unclearOrder', 'x is constant, which fits every order. Give the core noise.');
    end
    [orders, count] = identify_shortlist(frame, lists);
    verdict = identify_judge(frame, orders, count);
    identify_refuse(frame, orders, verdict);
    [found, doubts, steps] = identify_establish(frame, orders, verdict);
    if nargout > 0
        core = found;
        if ~isempty(doubts)
            warning('digitrev:doubtful', 'digitrev_identify: %s', strjoin(doubts, ' '));
        end
        return
    elseif nargin == 0
        fprintf('An example: x is 32 samples, and y comes from a model of a fixed-point core.\n\n');
    end
    identify_report(found, frame, doubts, steps, needs_double);
end

function [x, y] = example_frame()
    % A radix-4 stage and then a radix-8 stage, with the output scaled and rounded.
    x = exp(1i * (1:32)'.^3);
    quarters = fft(reshape(x, 8, 4), [], 2) .* exp(-2i * pi * (0:7)' * (0:3) / 32);
    y = round(64 * reshape(fft(quarters), [], 1));
end

function [x, y] = checked(x, y)
    % As columns of doubles. A sample of a frame takes a kilobyte, and one of a log microseconds.
    [longest_frame, longest_log] = deal(2^24, 2^20);
    [N, n, names] = deal(numel(x), numel(y), 'xy');
    is_vector = cellfun(@(v) isnumeric(v) && isvector(v) && numel(v) > 1, {x, y});
    if ~all(is_vector)
        refuse('badValue', '%s must be a numeric vector of at least 2 elements', ...
               names(find(~is_vector, 1)));
    elseif N > longest_frame
        refuse('tooLarge', ['the length %d is above the limit of 2^24; use a shorter frame, ' ...
                            'and extend the list that is found'], N);
    elseif n > max(N, longest_log)
        refuse('tooLarge', ['y has %d elements, but a log may have up to 2^20; give a part ' ...
                            'that has the frame'], n);
    end
    [x, y] = deal(as_column(x), as_column(y));
    is_half = any(2 * n == [N, N + 2]);
    if ~all(isfinite(x)) || ~any(x)
        refuse('badValue', 'x must be finite, and not all zero');
    elseif n < N && ~is_half
        refuse('lengthMismatch', ['x has length %d, and y has only %d. Give one frame as x, ' ...
                                  'with any zeros that pad it, and all its output as y.'], N, n);
    elseif n < N && any(imag(x))
        refuse('lengthMismatch', ['x has length %d, and y has %d. Half a spectrum needs a real ' ...
                                  'x. For a complex x, give all the bins.'], N, n);
    elseif n <= N && ~any(y ~= 0)
        refuse('badValue', ['y is all zero, as a frame is if it is taken before the latency of ' ...
                            'the core is over. Give the whole log as y.']);
    end
end

function v = as_column(v)
    if isa(v, 'gpuArray')
        v = gather(v);
    end
    v = reshape(full(double(v)), [], 1);
end

function refuse(cause, format, varargin)
    error(['digitrev:' cause], ['digitrev_identify: ' format], varargin{:});
end
