function tests = test_identify_log()
    % digitrev_identify with a y that is longer than x.
    tests = {@every_usual_order, @any_place_among_anything, @the_first_of_several, ...
             @the_line_sorts_every_frame, @logs_without_the_frame, @unknown_words, ...
             @causes_in_a_log, @a_log_that_begins_within_a_cycle, @inputs_other_than_noise, ...
             @the_longest_log};
end

function message = refusal(cause, x, y)
    message = assert_error(['digitrev:' cause], 1, 'digitrev_identify', x, y);
end

function assert_start(start, x, y)
    [doubt, core] = doubt_of('digitrev_identify', x, y);
    assert(core.start == start && isempty(doubt), 'got %d for %d. %s', core.start, start, doubt);
end

function every_usual_order(~)
    % The other frames are like the one to find, so that a part of an order would not do.
    for R = {[2 2 2 2 2 2 2 2], [4 4 4 2], [2 4 4 4], [8 8 4], [4 8 8], [8 3 5], [5 3 2 2 2]}
        for side = {'inputRadices', 'outputRadices'}
            N = prod(R{1});
            [core, x] = deal(core_like(N, side{1}, R{1}), noise(N));
            decoy = output_of(core_like(N), x + noise(N));
            found = identified(x, [decoy; noise(5); output_of(core, x); decoy]);
            assert(found.start == N + 6 && isequal(found.(side{1}), R{1}));
        end
    end
end

function any_place_among_anything(~)
    x = noise(16);
    y = round(1000 * bitrevorder(fft(x)));
    % The search takes 113 places at a time here.
    for start = [1 2 113 114 226 227 300]
        others = [zeros(20, 1); NaN(20, 1); Inf; -1e300; round(1000 * noise(257))];
        assert_start(start, x, [others(1:start - 1); y; others(start:end)]);
    end
    assert_start(2, x.', single([0; y].'));
end

function the_first_of_several(~)
    x = noise(64);
    y = fft(x);
    assert_start(8, x, [zeros(7, 1); y; y; y]);
    % The first is the one to judge, even if it is the worst.
    assert_start(4, x, [NaN(3, 1); round(20 * y); 20 * y]);
    core = identified(x, [0; y(1:60); 0 * y(61:64); y]);
    assert(core.start == 2 && isequal(core.badBins, 60:63));
end

function the_line_sorts_every_frame(~)
    core = core_like(32, 'outputRadices', [4 4 2], 'isShifted', true, 'isConjugated', true, ...
                     'gain', 8);
    xs = reshape(noise(96), 32, 3);
    ys = [output_of(core, xs(:, 1)); output_of(core, xs(:, 2)); output_of(core, xs(:, 3))];
    for y = {[NaN(9, 1); ys; ys(1:31)], [0; ys].'}
        said = evalc('digitrev_identify(xs(:, 1), y{1})');
        assert(norm(by_printed_lines(said, @(~) y{1}, []) - fft(xs)) < 1e-12, 'got: %s', said);
    end
    assert(has(said, 'starts at y(2).'));
end

function logs_without_the_frame(~)
    % Some place in so much noise comes close to a short frame.
    for frames = {noise(8), noise(5000); noise(64), zeros(100, 1); noise(64), NaN(100, 1)}'
        assert(has(refusal('noOrder', frames{:}), 'knows only whole spectra in the usual orders'));
    end
end

function unknown_words(~)
    x = noise(64);
    y = bitrevorder(fft(x));
    y(7) = NaN;
    assert(has(refusal('badValue', x, y), 'y(7) is not. A simulator''s X'));
    assert(has(refusal('badValue', x, [NaN(10, 1); y; 0]), 'y(17) is not'));
    assert(has(refusal('badValue', x, NaN(64, 1)), 'y(1) is not'));
    assert(has(refusal('badValue', x, zeros(64, 1)), 'before the latency'));
end

function causes_in_a_log(~)
    x = noise(64);
    y = round(1000 * fft(x));
    words = [NaN(9, 1); complex(mod(real(y), 2^16), mod(imag(y), 2^16)); 0];
    assert(has(refusal('noOrder', x, words), 'y holds signed 16-bit'));
    assert(has(refusal('noOrder', x, [zeros(99, 1); y(1:60)]), 'y was cut 4 samples early'));
    % From one clock before, this is an inverse FFT with a bad bin 0.
    for before = [0 NaN]
        assert(has(refusal('noOrder', x, [before; flip(y); 0]), 'y = flip(y);'));
    end
    % In radix 8, seven eighths of it are, from 8 clocks before.
    assert(has(refusal('noOrder', x, [zeros(9, 1); flip(digitrevorder(y, 8))]), 'flip(y)'));
    core = identified(x, [1; 0; y(end:-1:2); 1]);
    assert(core.isInverse && isequal(core.badBins, 0));
end

function a_log_that_begins_within_a_cycle(~)
    % A core with fftshift would give the same log.
    x = noise(64);
    y = fft(x);
    [doubt, core] = doubt_of('digitrev_identify', x, [y(20:end); y; y]);
    assert(isnan(core.isShifted) && has(doubt, 'start may be wrong'));
    assert_start(1, x, [y; y]);
    % Nor is a cyclic prefix such a log, or any other order.
    assert_start(9, x, [y(57:end); y; noise(64)]);
    y = bitrevorder(y);
    assert_start(46, x, [y(20:end); y; y]);
end

function inputs_other_than_noise(~)
    x = (0:63)';
    assert_start(11, x, [zeros(10, 1); repmat(bitrevorder(fft(x)), 2, 1)]);
    % Each frame of a tone is the one before, turned.
    tone = reshape(exp(2i * pi * 5.3 * (0:127) / 64), 64, 2);
    refusal('unclearOrder', tone(:, 2), reshape(bitrevorder(fft(tone)), [], 1));
    % Without a bin 0, an inverse FFT that is backwards would give the same log.
    x = sum(exp(2i * pi * (0:63)' * [5 9 20] / 64) .* exp([0.3i 1i 2.2i]), 2);
    refusal('unclearOrder', x, [0; 0; fft(x); 0]);
    assert_start(3, x + 1, [0; 0; fft(x + 1); 0]);
end

function the_longest_log(build)
    assert(has(refusal('tooLarge', 1:8, sparse(2^20 + 1, 1)), 'up to 2^20'));
    if build.in_octave
        % MATLAB itself refuses to make this.
        refusal('tooLarge', 1:8, 1:2^40);
    end
    [x, count] = deal(noise(31), 2^(12 + 8 * ~build.is_quick));
    assert_start(count - 30, x, [noise(count - 31); fft(x)]);
end
