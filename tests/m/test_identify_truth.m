function tests = test_identify_truth()
    % digitrev_identify on models whose truth is known. DIGITREV_CAPTURES=FIRST:LAST sets the seeds.
    tests = {@nothing_stated_is_false, @frames_that_mislead};
end

function nothing_stated_is_false(build)
    seeds = str2num(getenv('DIGITREV_CAPTURES'));
    if isempty(seeds)
        seeds = 1:30 + 270 * ~build.is_quick;
    end
    [outcomes, lies] = deal(cell(size(seeds)), {});
    for k = 1:numel(seeds)
        seed_random_numbers(build, seeds(k));
        capture = random_capture();
        [outcomes{k}, lie] = judged(capture);
        is_healthy = strcmp(capture.fault, 'none') && ~any(strcmp(capture.cut, {'x', 'y'}));
        if is_healthy && strcmp(capture.stimulus, 'noise') && ~strcmp(outcomes{k}, 'every field')
            lie = ['healthy noise gets only ' outcomes{k}];
        end
        if ~isempty(lie)
            lies{end + 1} = sprintf('seed %d (%s; fault: %s; cut: %s): %s', seeds(k), ...
                                    capture.stimulus, capture.fault, capture.cut, lie);
        end
    end
    kinds = {'every field', 'an order', 'a cause', 'a refusal'};
    counts = cellfun(@(kind) nnz(strcmp(outcomes, kind)), kinds);
    remarks(sprintf('%d got every field, %d an order, %d a cause and %d a refusal', counts));
    assert(isempty(lies), '%s', strjoin(lies, newline()));
end

function capture = random_capture()
    stimulus = one_of({'noise', 'noise', 'noise', 'noise', 'real noise', 'symbols', 'tone', ...
                       'tone on a bin', 'two tones', 'cosine', 'chirp', 'ramp', 'impulse', ...
                       'pulse'});
    fault = one_of({'saturation', 'wrapping', 'dead bins', 'bad twiddles', 'window', 'wild bin', ...
                    'two frames', 'unsigned', 'real part', 'from the middle', 'backwards', ...
                    'late Q', 'shuffled'});
    trouble = one_of({{'none', 'none'}, {'none', 'none'}, {'none', 'log'}, {'none', 'x'}, ...
                      {'none', 'y'}, {fault, 'none'}, {fault, 'none'}, {fault, 'log'}});
    capture = model_capture(stimulus, trouble{:});
end

function [outcome, lie] = judged(capture)
    % The most that digitrev_identify states, and what of that is false.
    try
        core = identified(capture.x, capture.y);
    catch problem
        [outcome, lie] = judged_refusal(problem, capture);
        return
    end
    [truth, outcomes, lie] = deal(capture.truth, {'every field', 'an order'}, '');
    outcome = outcomes{1 + isnan(core.gain)};
    if ~any(imag(capture.x)) && truth.isConjugated && truth.isInverse
        % For a real x, that is a plain FFT.
        [truth.isInverse, truth.isConjugated] = deal(false);
        truth.gain = truth.gain / numel(capture.x);
    end
    for field = reshape(setdiff(fieldnames(truth), {'gain', 'cause'}), 1, [])
        if ~isequal(core.(field{1}), truth.(field{1})) && ~any(isnan(double(core.(field{1}))))
            lie = sprintf('%s%s is %s. ', lie, field{1}, mat2str(core.(field{1})));
        end
    end
    if abs(core.gain / truth.gain - 1) > 3 * core.misfit + 1e-3
        lie = sprintf('%sThe gain is %s of the true one.', lie, num2str(core.gain / truth.gain));
    end
end

function [outcome, lie] = judged_refusal(problem, capture)
    [outcome, lie, cause] = deal('a refusal', '', capture.truth.cause);
    has_no_cause = ~isempty(regexp(problem.message, 'no cause was found|not found in', 'once'));
    if strcmp(problem.identifier, 'digitrev:noOrder') && ~has_no_cause
        outcome = 'a cause';
        is_true = ~isempty(cause) && has(problem.message, cause);
    else
        is_true = ~isempty(regexp(problem.identifier, ':(no|unclear)Order$', 'once')) || ...
                  ~any(capture.y) && has(problem.message, 'y is all zero');
    end
    if ~is_true
        lie = problem.message;
    end
end

function frames_that_mislead(~)
    % Each is close to a description, or to a cause, that is not its own.
    n = (0:63)';
    tone = @(bin) exp(2i * pi * bin * n / 64);
    x = round(8000 * tone(25.9));
    assert_error('digitrev:unclearOrder', 1, 'digitrev_identify', x, ...
                 circshift(round(digitrevorder(fft(x), 4) / 64), 1));

    [chirp, x] = deal(exp(1i * pi * n.^2 / 64), round(1000 * gaussian_noise(64)));
    clipped = @(v) min(max(v, -6000), 6000);
    for frames = {tone(5.3), fft(circshift(tone(5.3), 1)); chirp, ifft(chirp)
                  x, round(complex(clipped(real(fft(x))), clipped(imag(fft(x)))))}'
        core = identified(frames{:});
        assert(core.outputRadices == 64 && ...
               all(isnan([core.isInverse, core.isConjugated, core.isShifted, core.gain])));
    end

    wrapped = @(v) mod(v + 8192, 16384) - 8192;
    two_frames = gaussian_noise(128);
    for frames = {x, complex(wrapped(real(fft(x))), wrapped(imag(fft(x))))
                  double(n(1:16) == 1), ones(16, 1)
                  two_frames, reshape(digitrevorder(fft(reshape(two_frames, 64, 2)), 4), [], 1)}'
        message = assert_error('digitrev:noOrder', 1, 'digitrev_identify', frames{:});
        assert(has(message, 'no cause was found'), 'got: %s', message);
    end
end
