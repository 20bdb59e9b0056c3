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
    %   With no output, it prints the order and the call that undoes it. With
    %   no input, it shows an example. It is an error if no list of radices
    %   fits, or if the values cannot tell two lists apart. It warns if the fit
    %   is poor, or if some elements differ. Residues must be reduced alike.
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
    [y, reference] = deal(full(double(y(:))), full(double(reference(:))));

    core = compared(y, reference);
    left = misfit_of(digitrev(y, core.outputRadices), reference);
    % The order may fit only with another change too, such as a conjugate.
    if ~(left <= 1.5 * core.misfit + 1e-9)
        changes = {'that of a reordered input', 'backwards from its second element', ...
                   'conjugated', 'shifted as by fftshift'};
        is_changed = [~isscalar(core.inputRadices), ...
                      [core.isInverse, core.isConjugated, core.isShifted] == 1];
        error('digitrev:noOrder', 'find_order: no order of Y alone fits.%s', ...
              strjoin([{''}, strcat({'Y is '}, changes(is_changed), '.')]));
    elseif ~isempty(core.badBins)
        warning('digitrev:doubtful', ['find_order: once Y is sorted, its elements %s differ ' ...
                                      'from REFERENCE.'], mat2str(core.badBins + 1));
    elseif isnan(core.gain) && left > 0.1
        warning('digitrev:doubtful', ['find_order: the order leaves a relative error of %.2g, ' ...
                                      'so more than the order differs.'], left);
    end
    if nargout == 0
        print_order(core.outputRadices, left);
    else
        [R, misfit] = deal(core.outputRadices, left);
    end
end

function core = compared(y, reference)
    % Any reference is the FFT of something. What digitrev_identify says of that would only mislead.
    before = warning('off', 'digitrev:doubtful');
    restore = onCleanup(@() warning(before));
    try
        core = digitrev_identify(ifft(reference), y);
    catch problem
        try
            % Residues are like noise only without their mean.
            assert(strcmp(problem.identifier, 'digitrev:unclearOrder'));
            core = digitrev_identify(ifft(reference - mean(reference(2:end))), y - mean(y(2:end)));
        catch
            error(problem.identifier, 'find_order: %s', reworded(problem, y, reference));
        end
    end
end

function text = reworded(problem, y, reference)
    switch problem.identifier
        case 'digitrev:noOrder'
            text = 'no list of radices makes Y like REFERENCE.';
            if isequal(sort(y), sort(reference))
                text = [text ' Y has the same values, so its order is no digit reversal.'];
            elseif isreal([y; reference]) && ~any(mod([y; reference], 1))
                text = [text ' If they are residues, reduce both alike, as with mod(Y, q).'];
            end
        case 'digitrev:unclearOrder'
            text = ['no one list of radices fits clearly. Y may have another kind of order, or ' ...
                    'the values may be too regular to tell, which noise never is.'];
        otherwise
            text = strrep(problem.message, 'digitrev_identify: ', '');
    end
end

function misfit = misfit_of(a, b)
    % The relative error between two columns, but for a factor and their first elements.
    [a, b] = deal(a(2:end) / norm(a(2:end)), b(2:end) / norm(b(2:end)));
    misfit = norm(a - b * (b' * a));
end

function print_order(R, misfit)
    if isscalar(R)
        fprintf('y is in natural order already');
    elseif all(R == 2)
        fprintf('bitrevorder(y) is like the reference');
    elseif all(R == R(1))
        fprintf('digitrevorder(y, %d) is like the reference', R(1));
    else
        fprintf('digitrev(y, %s) is like the reference', mat2str(R));
    end
    fprintf('. Apart from a factor, the relative error is %.2g.\n', misfit);
end

function answer = is_frame(v)
    answer = isnumeric(v) && isvector(v) && numel(v) > 1 && all(isfinite(v)) && any(v);
end
