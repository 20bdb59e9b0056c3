function core = digitrev_identify(x, y)
    % DIGITREV_IDENTIFY Say what an FFT core does, from one frame of input and output.
    %   DIGITREV_IDENTIFY(X, Y) prints what the core computes, and in which
    %   order. Then it prints the lines of code that undo that. X went into the
    %   core, and Y came out. For X, use complex noise that is far above the
    %   core's rounding, and that does not overflow. Y may be scaled by any
    %   factor, and coarsely rounded. For a real X of length N, Y may be half
    %   the spectrum: N/2 or N/2 + 1 bins.
    %
    %   CORE = DIGITREV_IDENTIFY(X, Y) returns a struct instead:
    %     inputRadices    Feed the core DIGITREV(X, inputRadices).
    %     outputRadices   DIGITREV(Y, outputRadices) is in natural order.
    %     isInverse       That output is IFFT(X), and not FFT(X),
    %     isConjugated    then with CONJ applied,
    %     isShifted       then with FFTSHIFT applied,
    %     gain            and then multiplied by this complex factor.
    %     misfit          The relative error that is left, without bin 0.
    %     badBins         The places in that output, from 0, that are far worse
    %                     than the rest.
    %   A side that is in natural order has its length as its only radix. At
    %   most one side may be reordered. Of N/2 + 1 bins, the radices reorder
    %   the first N/2.
    %
    %   The result may be wrong if X is not like noise, if the misfit is more
    %   than rounding, or if other descriptions fit too. The report then begins
    %   with that doubt, and a struct comes with the warning digitrev:doubtful.
    %
    %   It is an error if the frame cannot tell two orders apart, or if nothing
    %   fits. If a line of code would make it fit, the message gives that line.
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
        error('digitrev:badValue', 'digitrev_identify: give y too: the output of the core for x');
    end
    frame = identify_frame(x, y);
    if norm(frame.x - mean(frame.x)) < 1e-12 * norm(frame.x)
        refuse_as_unclear();
    end
    orders = identify_shortlist(frame);
    verdict = identify_judge(frame, orders);
    if ~verdict.fits
        identify_refuse(frame, orders, verdict);
    elseif ~verdict.is_clear
        refuse_as_unclear();
    end
    found = identify_describe(frame, verdict.order, verdict.fitting_views(1));
    doubts = identify_doubts(frame, verdict, found.misfit);
    if nargout > 0
        core = found;
        if ~isempty(doubts)
            warning('digitrev:doubtful', 'digitrev_identify: %s', strjoin(doubts, ' '));
        end
        return
    end
    if nargin == 0
        fprintf('An example: x is 32 samples, and y comes from a model of a fixed-point core.\n\n');
    end
    identify_report(found, frame, verdict, doubts);
end

function refuse_as_unclear()
    error('digitrev:unclearOrder', ...
          ['digitrev_identify: this frame cannot tell two orders apart. Give the core complex ' ...
           'noise that is far above its rounding, and that does not overflow.']);
end

function [x, y] = example_frame()
    % A radix-4 stage and then a radix-8 stage, with the output scaled and rounded.
    x = exp(1i * (1:32)'.^3);
    quarters = fft(reshape(x, 8, 4), [], 2) .* exp(-2i * pi * (0:7)' * (0:3) / 32);
    y = round(64 * reshape(fft(quarters), [], 1));
end
