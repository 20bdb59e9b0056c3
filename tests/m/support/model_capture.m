function capture = model_capture(stimulus, fault, cut)
    % X and Y from a random core, with the TRUTH about them. STIMULUS is a name from model_stream,
    % and FAULT one from model_fault. CUT is 'x' or 'y' for a bad cut of that, 'log' or 'none'.
    capture = struct('stimulus', stimulus, 'fault', fault, 'cut', cut);
    [core, truth] = random_core(stimulus, cut);
    N = prod(core.radices);
    % The second frame is the one to find. A test bench may repeat it, and so may the stimulus.
    xs = reshape(model_stream(stimulus, N), N, 3);
    if rand() < 0.3 || norm(xs(:, 1) - xs(:, 2)) < 1e-3
        xs = repmat(xs(:, 2), 1, 3);
    end
    xs = core.round(one_of({3000, 30000}) * xs);
    [ys, severity] = deal(zeros(N, 3), rand());
    for frame = 1:3
        [ys(:, frame), truth.cause] = model_fault(fault, severity, core, xs(:, frame));
    end
    [capture.x, capture.y, capture.truth] = cut_from(cut, xs, ys, truth);
end

function [core, truth] = random_core(stimulus, cut)
    lists = {[2 2 2 2 2], [2 2 2 2 2 2], [4 4 4], [4 4 4 2], [2 4 4 4], [8 8], [2 8 8], [8 8 4], ...
             repmat(2, 1, 8), [4 4 4 4], [3 3 3 3], [4 4 3], [5 3 2 2], [4 4 4 4 4]};
    if ~strcmp(cut, 'log')
        % The search of a log knows only the usual orders.
        lists = [lists, {[4 2 8], [2 5 3 4]}];
    end
    turns = {1, 1, 1, 1, 1i};
    if has(stimulus, 'noise') || strcmp(cut, 'none')
        % With any other input, a negative gain and a bad cut together can look like neither.
        turns{end + 1} = -1;
    end
    to_15_bits = @(v) round(2^15 * v) / 2^15;
    truncate = @(v) complex(floor(real(v)), floor(imag(v)));
    arithmetic = one_of({{@(v) v, @(v) v}, {@(v) double(single(v)), @(v) v}, ...
                         {@round, to_15_bits}, {truncate, to_15_bits}});
    core = struct('radices', one_of(lists), ...
                  'side', one_of({'input', 'output', 'output', 'neither'}), ...
                  'is_inverse', rand() < 0.4, 'is_conjugated', rand() < 0.2, ...
                  'is_shifted', rand() < 0.2, 'turn', one_of(turns), ...
                  'shrink', one_of({0, 0.5, 1}), 'round', arithmetic{1}, 'twiddle', arithmetic{2});
    N = prod(core.radices);
    truth = core_like(N, 'isInverse', core.is_inverse, 'isConjugated', core.is_conjugated, ...
                      'isShifted', core.is_shifted, ...
                      'gain', core.turn * N^(core.is_inverse - core.shrink));
    if ~strcmp(core.side, 'neither')
        truth.([core.side 'Radices']) = core.radices;
    end
end

function [x, y, truth] = cut_from(cut, xs, ys, truth)
    N = size(xs, 1);
    [x, y] = deal(xs(:, 2), ys(:, 2));
    lag = one_of({1, 1, 2, ceil(N * rand() / 8)}) * one_of({1, -1});
    times = {'early', 'late'};
    cause = sprintf('%s was cut %d sample%s %s', cut, abs(lag), ...
                    repmat('s', 1, double(abs(lag) > 1)), times{1 + (lag > 0)});
    switch cut
        case 'x'
            [x, truth.cause] = deal(xs(N + lag + (1:N)'), cause);
        case 'y'
            [y, truth.cause] = deal(ys(N + lag + (1:N)'), cause);
        case 'log'
            latency = one_of({0, NaN}) * ones(floor(3 * N * rand()), 1);
            y = [latency; ys(:); ys(1:floor(N * rand())).'];
            truth.start = numel(latency) + 1 + N * ~isequal(xs(:, 1), x);
            truth.cause = strrep(truth.cause, 'y(7)', sprintf('y(%d)', truth.start + 6));
    end
end
