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
    %   is too poor to trust. Residues must be reduced alike in both.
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

    [core, is_doubtful] = compared(y, reference);
    changes = {'that of a reordered input', 'backwards from its second element', 'conjugated', ...
               'shifted as by fftshift'};
    is_changed = [~isscalar(core.inputRadices), core.isInverse, core.isConjugated, core.isShifted];
    if any(is_changed)
        error('digitrev:noOrder', ['find_order: no order of Y alone fits. Y is like REFERENCE, ' ...
                                   'but %s.'], strjoin(changes(is_changed), ', and '));
    elseif is_doubtful
        warning('digitrev:doubtful', ['find_order: the order may be wrong, as it leaves a ' ...
                                      'relative error of %.2g. %s'], core.misfit, on_residues());
    elseif ~isempty(core.badBins)
        warning('digitrev:doubtful', ['find_order: once Y is sorted, its elements %s differ ' ...
                                      'from REFERENCE.'], mat2str(core.badBins + 1));
    end
    if nargout == 0
        print_order(core.outputRadices, core.misfit);
    else
        [R, misfit] = deal(core.outputRadices, core.misfit);
    end
end

function [core, is_doubtful] = compared(y, reference)
    % Any reference is the FFT of something. What digitrev_identify says of that would only mislead.
    x = ifft(full(double(reference)));
    [last_warning{1:2}] = lastwarn();
    core = [];
    try
        doubts = evalc('core = digitrev_identify(x, y);');
    catch problem
        error(problem.identifier, 'find_order: %s', reworded(problem));
    end
    lastwarn(last_warning{:});
    % An exact fit sorts Y, whatever else may fit. Nor does it matter here if X has few samples.
    is_doubtful = core.misfit > 1e-6 && ~isempty(regexp(doubts, 'bins\.|than\srounding', 'once'));
end

function text = reworded(problem)
    switch problem.identifier
        case 'digitrev:noOrder'
            text = ['no list of radices makes Y like REFERENCE. ' on_residues()];
        case 'digitrev:unclearOrder'
            text = 'these values cannot tell two orders apart. Use a REFERENCE that is like noise.';
        otherwise
            text = strrep(problem.message, 'digitrev_identify: ', '');
    end
end

function text = on_residues()
    text = 'If they are residues, reduce both alike, as with mod(Y, q) and mod(REFERENCE, q).';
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
