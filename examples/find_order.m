function [R, misfit] = find_order(y, reference)
    % FIND_ORDER Find the order in which an FFT core gives its output.
    %   R = FIND_ORDER(Y, REFERENCE) returns the row of radices for which
    %   DIGITREV(Y, R) is in natural order. Y is one frame as the core gave it,
    %   and REFERENCE is FFT of that frame's input. Noise is the best input.
    %   Y may be scaled by any factor, and coarsely rounded. If it is in natural
    %   order already, R is its length.
    %
    %   [R, MISFIT] = FIND_ORDER(...) also returns the relative error that is
    %   left between the reordered Y and the scaled REFERENCE.
    %
    %   With no output, it prints the call to use. With no input, it shows an
    %   example. It is an error if no list of radices fits, or if the input
    %   cannot tell two lists apart.
    %
    %   See also DIGITREV, BITREVORDER, DIGITREVORDER.
    if nargin == 0
        [y, reference] = example_frame();
    elseif nargin == 1
        error('digitrev:badValue', 'find_order: give REFERENCE too: FFT of the frame''s input');
    end
    [y, reference] = deal(checked(y, 'Y'), checked(reference, 'REFERENCE'));
    if numel(y) ~= numel(reference)
        error('digitrev:lengthMismatch', ...
              ['find_order: Y has length %d, but REFERENCE has length %d; give one frame, and ' ...
               'if I and Q are interleaved, use complex(Y(1:2:end), Y(2:2:end))'], ...
              numel(y), numel(reference));
    end
    [radices, left] = best_list(y, reference, all_lists(numel(y)));
    if nargout > 0
        [R, misfit] = deal(radices, left);
    else
        fprintf('%s The relative error that is left is %.2g.\n', advice(radices), left);
    end
end

function x = checked(x, name)
    if ~isnumeric(x) || ~isvector(x) || numel(x) < 2
        error('digitrev:badValue', ...
              'find_order: %s must be one frame: a numeric vector of at least 2 elements', name);
    end
    x = full(double(x(:)));
    if ~all(isfinite(x)) || ~any(x)
        error('digitrev:badValue', 'find_order: %s must be finite, and not all zero', name);
    end
    % No square then overflows.
    x = x / max(abs([real(x); imag(x)]));
end

function lists = all_lists(N)
    % Every list of radices whose product is N, as a row that is padded with 1s.
    most = 1e10 / (N + 5000);
    divisors = find(mod(N, 1:N) == 0);
    [lists, begun] = deal(zeros(0, 0), zeros(1, 0));
    while size(begun, 1) > 0
        [row, next] = find(mod(N ./ prod(begun, 2), divisors(2:end)) == 0);
        if size(lists, 1) + numel(row) > most
            error('digitrev:tooLarge', ...
                  ['find_order: the length %d has too many lists of radices to try; run the ' ...
                   'core with a shorter frame, and extend the list that is found'], N);
        end
        begun = [begun(row, :), reshape(divisors(next + 1), [], 1)];
        is_whole = prod(begun, 2) == N;
        lists = [lists, ones(size(lists, 1), 1); begun(is_whole, :)];
        begun = begun(~is_whole, :);
    end
end

function [radices, misfit] = best_list(y, reference, lists)
    % No list moves bin 0, and an offset in the input can make it drown the others. So it is left
    % out of the choice.
    [ours, theirs] = deal([0; y(2:end)], [0; reference(2:end)]);
    has_choice = size(lists, 1) > 1;
    refuse_unless_clear(~has_choice || norm(theirs) > 1e-6);
    [ours, theirs] = deal(ours / max(norm(ours), realmin), theirs / max(norm(theirs), realmin));
    adjoint = theirs';
    unexplained = zeros(size(lists, 1), 1);
    for k = 1:size(lists, 1)
        list = lists(k, :);
        unexplained(k) = 1 - abs(adjoint * digitrev(ours, list(list > 1)))^2;
    end
    [unexplained, ranking] = sort(unexplained);
    radices = lists(ranking(1), lists(ranking(1), :) > 1);
    ordered = digitrev(y, radices);
    misfit = norm(ordered - reference * (reference \ ordered)) / norm(ordered);

    % A wrong list that has even half of the bins right leaves 0.87.
    if misfit > 0.5 || any(theirs) && unexplained(1) > 0.5^2
        error('digitrev:noOrder', ...
              ['find_order: no list of radices puts Y in the order of REFERENCE. The usual ' ...
               'causes are interleaved I and Q, a frame that starts late, and an inverse FFT.']);
    end
    if has_choice
        % The error in one bin, which is at least the rounding of the sums above.
        noise = max(unexplained(1), 1e-12) / numel(y);
        is_ahead = unexplained(2) - unexplained(1) > max(25 * noise, 1e-12);
        % Among so many lists, one may fit a few strong bins by chance. The strongest shows nothing,
        % as any scale is allowed. The root allows for real data, which agrees by chance more often.
        strengths = sort(abs(theirs).^2 * (1 - unexplained(1)) / noise, 'descend');
        odds = sqrt(prod(strengths([false; strengths(2:end) > 8])));
        refuse_unless_clear(is_ahead && odds > 1000 * size(lists, 1));
    end
end

function refuse_unless_clear(is_clear)
    if ~is_clear
        error('digitrev:unclearOrder', ...
              ['find_order: this frame cannot tell two orders apart. Give the core random ' ...
               'noise as its input, as strong as it can take.']);
    end
end

function text = advice(radices)
    if isscalar(radices)
        text = 'y is in natural order already.';
    elseif all(radices == 2)
        text = 'Use bitrevorder(y).';
    elseif all(radices == radices(1))
        text = sprintf('Use digitrevorder(y, %d).', radices(1));
    else
        text = sprintf('Use digitrev(y, %s).', mat2str(radices));
    end
end

function [y, reference] = example_frame()
    % A radix-4 stage and then a radix-2 stage, with the output rounded to 8 bits.
    x = exp(1i * (1:8)'.^3);
    quarters = fft(reshape(x, 2, 4), [], 2) .* exp(-2i * pi * (0:1)' * (0:3) / 8);
    [y, reference] = deal(round(16 * reshape(fft(quarters), [], 1)), fft(x));
end
