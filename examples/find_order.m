function [R, misfit] = find_order(y, reference)
    % FIND_ORDER Find the order of a frame, from a reference in natural order.
    %   R = digitrev_examples.find_order(Y, REFERENCE) returns the row of radices
    %   for which DIGITREV(Y, R) is like REFERENCE. That may be the result of
    %   any transform, such as an NTT. For an FFT, DIGITREV_IDENTIFY says more.
    %   Y may be scaled by any factor, and coarsely rounded. If it is in natural
    %   order already, R is its length.
    %
    %   [R, MISFIT] = digitrev_examples.find_order(...) also returns the relative
    %   error that is left, without the first element.
    %
    %   With no output, it prints the report of DIGITREV_IDENTIFY, in which
    %   FFT(X) stands for REFERENCE. With no input, it shows an example. It is
    %   an error if no list of radices fits, or if the frame cannot tell two
    %   lists apart.
    %
    %   See also DIGITREV_IDENTIFY, DIGITREV.
    if nargin == 0
        reference = fft(exp(1i * (1:8)'.^3));
        y = round(16 * digitrev(reference, [2 4]));
    elseif nargin == 1 || ~is_frame(y) || ~is_frame(reference)
        error('digitrev:badValue', ['find_order: give Y and REFERENCE: numeric vectors of at ' ...
                                    'least 2 elements, finite, and not all zero']);
    elseif numel(y) ~= numel(reference)
        error('digitrev:lengthMismatch', 'find_order: Y has length %d, but REFERENCE has %d%s', ...
              numel(y), numel(reference), ...
              repmat('; are I and Q interleaved?', 1, double(numel(y) == 2 * numel(reference))));
    end

    % Any reference is the FFT of something.
    x = ifft(full(double(reference)));
    try
        core = digitrev_identify(x, y);
    catch problem
        error(problem.identifier, '%s', strrep(problem.message, 'digitrev_identify', 'find_order'));
    end
    if ~isscalar(core.inputRadices) || core.isInverse || core.isConjugated || core.isShifted
        error('digitrev:noOrder', 'find_order: no order of Y alone fits, but this does.\n%s', ...
              deblank(evalc('digitrev_identify(x, y)')));
    elseif nargout == 0
        digitrev_identify(x, y);
    else
        [R, misfit] = deal(core.outputRadices, core.misfit);
    end
end

function answer = is_frame(v)
    answer = isnumeric(v) && isvector(v) && numel(v) > 1 && all(isfinite(v)) && any(v);
end
