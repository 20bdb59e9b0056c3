function frame = identify_frame(x, y)
    % Checks the arguments of digitrev_identify, and returns what its other helpers work on.
    %
    % A "view" is one thing that a core may compute, whatever its order. Each has a column in the
    % fields from is_inverse on, and the simplest comes first.
    check_shape(x, 'x');
    check_shape(y, 'y');
    [N, n] = deal(numel(x), numel(y));
    frame.is_half = n < N && any(2 * n == [N, N + 2]);
    % The search needs about a kilobyte for each sample.
    if N > 2^24 && (n == N || frame.is_half)
        error('digitrev:tooLarge', ...
              ['digitrev_identify: the length %d is above the limit of 2^24; use a shorter ' ...
               'frame, and extend the list that is found'], N);
    end
    % Arithmetic on any other class may round or saturate.
    frame.needs_double = ~any(strcmp(class(y), {'double', 'single'}));
    frame = identify_samples(frame, as_column(x, 'x'), as_column(y, 'y'));
    if n ~= N && ~(frame.is_half && frame.is_real)
        error('digitrev:lengthMismatch', 'digitrev_identify: x has length %d, and y has %d. %s', ...
              N, n, advice_on_lengths(N, n, frame));
    end
    frame.natural_order = struct('input', N, 'output', n);

    if frame.is_half
        views = [0 0; 0 1; 0 0];
        % The Nyquist bin stays in the last place.
        frame.movable_bins = N / 2;
    else
        views = [0 1 0 0 1 1 0 1
                 0 0 1 0 1 0 1 1
                 0 0 0 1 0 1 1 1];
        frame.movable_bins = N;
    end
    % Before anything large is allocated, as there may be too many.
    frame.input_lists = identify_lists(N);
    frame.output_lists = identify_lists(frame.movable_bins);

    frame.is_inverse = views(1, :) == 1;
    frame.is_conjugated = views(2, :) == 1;
    frame.is_shifted = views(3, :) == 1;
    % Which bin of fft(x) each place has, and with what factor: ifft(x) is fft(x) backwards, over N.
    frame.bins = mod(((0:n - 1)' - frame.is_shifted * floor(N / 2)) .* (-1).^frame.is_inverse, N);
    frame.factors = N.^-frame.is_inverse;
    % Bin 0 never decides. It may be clipped, or carry the Nyquist bin, or drown all the others.
    frame.is_compared = frame.bins ~= 0;
end

function check_shape(v, name)
    if ~isnumeric(v) || ~isvector(v) || numel(v) < 2
        error('digitrev:badValue', ['digitrev_identify: %s must be one frame: a numeric vector ' ...
                                    'of at least 2 elements'], name);
    end
end

function v = as_column(v, name)
    if isa(v, 'gpuArray')
        v = gather(v);
    end
    v = reshape(full(double(v)), [], 1);
    if ~all(isfinite(v)) || ~any(v)
        error('digitrev:badValue', 'digitrev_identify: %s must be finite, and not all zero', name);
    end
end

function text = advice_on_lengths(N, n, frame)
    if ~any(imag(frame.y)) && (n == 2 * N || n == N + 2 && frame.is_real)
        text = 'If I and Q are interleaved in y, use complex(y(1:2:end), y(2:2:end)).';
    elseif frame.is_half
        text = 'Half a spectrum needs a real x. For a complex x, give all the bins.';
    elseif mod(n, N) == 0
        text = sprintf('If y holds %d frames, give only the one that belongs to x.', n / N);
    elseif mod(N, n) == 0
        text = sprintf('If x holds %d frames, give only the one that belongs to y.', N / n);
    else
        text = 'Give exactly one frame of each, with any zeros that pad x.';
    end
end
