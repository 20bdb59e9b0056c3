function tests = test_identify_causes()
    % What digitrev_identify says of a frame that nothing fits.
    tests = {@unsigned_words, @inputs_that_the_core_changes, @parts_a_clock_apart, @wild_bins, ...
             @frames_cut_early_or_late, @half_spectra, @a_repair_must_leave_only_rounding, ...
             @a_repair_must_beat_chance, @a_repair_must_do_most_of_the_work, @wrong_values, ...
             @weak_outputs, @real_outputs, @strange_orders, @unrelated_frames_get_no_cause, ...
             @poor_frames_get_no_cause};
end

function cores = some_cores()
    % The last has an order that only a search finds.
    cores = [core_like(256, 'outputRadices', repmat(2, 1, 8)), ...
             core_like(128, 'inputRadices', [4 4 4 2], 'isInverse', true, 'isShifted', true), ...
             core_like(120, 'outputRadices', [4 5 2 3], 'isConjugated', true, 'gain', 1i)];
end

function cases = sampled(build, cases)
    % A refusal takes long, so a quick run takes only the last of these columns.
    if build.is_quick
        cases = cases(:, end);
    end
end

function [x, y] = frame_of(core)
    x = round(1000 * gaussian_noise(prod(core.inputRadices)));
    y = output_of(core, x);
end

function message = assert_says(part, x, y)
    % The message has that part, and no other kind of cause.
    message = assert_error('digitrev:noOrder', 1, 'digitrev_identify', x, y);
    kinds = {'unsigned', 'only real(x)', 'applies ifftshift', 'one clock', 'wild bin', ...
             'from its stream', 'values are off', 'y is real', 'no digit reversal', 'no cause'};
    assert(has(message, part) && sum(cellfun(@(kind) has(message, kind), kinds)) == 1, ...
           'looked for "%s" in: %s', part, message);
end

function [x, y] = assert_repairs(part, core, x, y)
    % It also names the order, and the printed line makes the frame show that order.
    message = assert_says(part, x, y);
    eval(regexp(message, '(?<=\n    ).*', 'match', 'once'));
    found = identified(x, y);
    for side = {'input', 'output'}
        R = core.([side{1} 'Radices']);
        assert_same(found.([side{1} 'Radices']), R);
        names = {['digit-reversed order, with the radices ' mat2str(R)], 'bit-reversed', 'natural'};
        assert(has(message, [side{1} ' in ' names{1 + all(R == 2) + 2 * isscalar(R)}]));
    end
end

function v = unsigned(v, width)
    v = complex(mod(real(v), 2^width), mod(imag(v), 2^width));
end

function unsigned_words(build)
    cores = some_cores();
    for row = sampled(build, [8 12 16 18 33; 1 2 3 1 2])
        [width, core] = deal(row(1), cores(row(2)));
        [x, y] = frame_of(core);
        y = round(y / max(abs(y)) * 2^min(width - 2, 14));
        % The two ends of the range.
        y(1 + core.isShifted * numel(y) / 2) = complex(-2^(width - 1), 2^(width - 1) - 1);
        words = sprintf('y holds signed %d-bit words', width);
        [~, repaired] = assert_repairs(words, core, x, unsigned(y, width));
        assert(isequal(repaired, y));
    end
    [x, y] = frame_of(cores(3));
    assert_repairs('x holds signed 14-bit', cores(3), unsigned(x, 14), y);
    assert_repairs('unsigned, and y holds signed 20-bit', cores(3), unsigned(x, 14).', ...
                   unsigned(round(y), 20).');
    % Arithmetic in the class of the words would saturate.
    y = round(1000 * real(noise(64)));
    assert_repairs('16-bit', core_like(64), ifft(y), uint16(mod(y, 2^16)));
end

function inputs_that_the_core_changes(build)
    for core = sampled(build, [some_cores(), core_like(45, 'outputRadices', [3 5 3])])
        x = frame_of(core);
        assert_repairs('only real(x)', core, x, output_of(core, real(x)));
        % Where the input is reordered, the middle of the frame is not that of the signal.
        if isscalar(core.inputRadices)
            assert_repairs('applies ifftshift', core, x, output_of(core, ifftshift(x)));
        end
    end
    assert_repairs('applies ifftshift', core_like(45), x.', ifft(ifftshift(x)));
end

function parts_a_clock_apart(build)
    cores = some_cores();
    faults = {1, 0, -1, 'Q is one clock early'; 2, 0, 1, 'Q is one clock late'
              3, -1, 0, 'I is one clock early'; 3, 1, 0, 'I is one clock late'};
    for row = sampled(build, faults')
        [x, y] = frame_of(cores(row{1}));
        assert_repairs(row{4}, cores(row{1}), x, ...
                       complex(circshift(real(y), row{2}), circshift(imag(y), row{3})));
    end
    [x, y] = frame_of(core_like(1024));
    assert_says('values are off', x, complex(real(y), circshift(imag(y), 2)));
end

function wild_bins(build)
    for core = sampled(build, some_cores())
        [x, y] = frame_of(core);
        y(10) = 1000 * max(abs(y));
        assert_repairs('at y(10).', core, x, y);
    end
    % An offset makes bin 0 as large, but that is right.
    y = output_of(core, x + 1e5);
    y([7 30]) = 1e7;
    assert_repairs('at y([7 30]).', core, x + 1e5, y);
    % Both sides of 8 times the median, and of the most that are named.
    spectrum = exp(2i * pi * rand(128, 1));
    spoiled = @(places, height) spectrum .* (1 + (height - 1) .* ismember(1:128, places)');
    assert_repairs('at y(5).', core_like(128), ifft(spectrum), spoiled(5, -8.1));
    assert_says('values are off', ifft(spectrum), spoiled(5, -7.9));
    assert_repairs('wild bin', core_like(128), ifft(spectrum), spoiled(2:13, -50));
    assert_says('no cause', ifft(spectrum), spoiled(2:14, 50 * (-1).^(1:128)'));
end

function frames_cut_early_or_late(build)
    cores = [some_cores(), core_like(101), core_like(81, 'outputRadices', [3 3 3 3])];
    lags = {1, 1, '1 sample late'; 1, -12, '12 samples early'; 2, 3, '3 samples late'
            4, 2, '2 samples late'; 5, -1, '1 sample early'};
    for row = sampled(build, lags')
        core = cores(row{1});
        N = prod(core.inputRadices);
        % Three frames, with an offset that makes bin 0 large.
        xs = 3 + reshape(gaussian_noise(3 * N), N, 3);
        ys = [output_of(core, xs(:, 1)), output_of(core, xs(:, 2)), output_of(core, xs(:, 3))];
        cut = N + row{2} + (1:N)';
        assert_repairs(['y was cut from its stream ' row{3}], core, xs(:, 2), ys(cut));
        assert_repairs(['x was cut from its stream ' row{3}], core, xs(cut), ys(:, 2));
    end
    % With a third of the frame gone, no shift makes it fit. One that repeats loses nothing.
    assert_says('no cause', xs(:, 2), ys(N + 33 + (1:N)'));
    assert_repairs('33 samples late', core, xs(:, 2), circshift(ys(:, 2), -33));
    % A bin 0 that is far larger than the rest must not decide.
    x = 1000 + xs(:, 2);
    assert_repairs('4 samples late', core, x, circshift(output_of(core, x), -4));
end

function half_spectra(build)
    x = real(gaussian_noise(256));
    spectrum = round(100 * fft(x));
    core = core_like(256, 'outputRadices', repmat(2, 1, 7));
    for n = sampled(build, [128 129])
        y = [bitrevorder(spectrum(1:128)); spectrum(129:n)];
        assert_repairs('24-bit', core, x, unsigned(y, 24));
        assert_repairs('2 samples late', core, x, circshift(y, -2));
        assert_repairs('5 samples early', core, circshift(x, 5), y);
    end
end

function a_repair_must_leave_only_rounding(~)
    x = gaussian_noise(256);
    spectrum = fft(real(x));
    off_by = @(misfit) spectrum .* (1 + 1i * misfit * (-1).^(0:255)');
    assert_says('only real(x)', x, off_by(0.009));
    assert_says('values are off', x, off_by(0.011));
    % 100 steps rms allow 8%.
    in_steps = @(y) round(y * 100 * sqrt(2 * 255) / norm(y(2:end)));
    assert_says('only real(x)', x, in_steps(off_by(0.075)));
    assert_says('values are off', x, in_steps(off_by(0.085)));
    % A lost element allows sqrt(20 / 256), which is 28%.
    spectrum = exp(2i * pi * rand(256, 1));
    late = @(misfit) circshift(spectrum .* (1 + 1i * tan(asin(misfit)) * (-1).^(0:255)'), -1);
    assert_says('1 sample late', ifft(spectrum), late(0.27));
    assert_says('no cause', ifft(spectrum), late(0.29));
end

function a_repair_must_beat_chance(~)
    % With 13 bins, a misfit of 0.215 has odds of e^-40.
    spectrum = exp(1i * (1:13)'.^3);
    late = @(misfit) circshift(spectrum .* (1 + 1i * tan(asin(misfit)) * (-1).^(0:12)'), -1);
    assert_says('1 sample late', ifft(spectrum), late(0.2));
    assert_says('no cause', ifft(spectrum), late(0.23));
end

function a_repair_must_do_most_of_the_work(~)
    % Rounding could explain what is left here, so the repair must halve the power of the error.
    x = gaussian_noise(1021);
    y = fft(real(x)) .* (1 + 0.53i .* (-1).^(0:1020)');
    y = round(y * 10 * sqrt(2 * 1021) / norm(y));
    assert_says('values are off', complex(real(x), 0.5 * imag(x)), y);
    assert_says('only real(x)', complex(real(x), 0.8 * imag(x)), y);
end

function wrong_values(build)
    for core = sampled(build, some_cores())
        x = frame_of(core);
        window = sin(pi * (0:numel(x) - 1)' / numel(x)).^4;
        message = assert_says('values are off', x, output_of(core, x .* window));
        assert(~has(message, 'stronger'));
    end
    assert(has(message, 'output in digit-reversed order, with the radices [4 5 2 3]'));
    % Both sides of a fifth of the power, and of what chance explains in a short frame.
    for row = {1021, 0.88, 'off by 88%'; 1021, 0.91, 'no cause'; 61, 0.83, 'off by 83%'
               61, 0.87, 'no cause'}'
        spectrum = exp(2i * pi * rand(row{1}, 1));
        y = spectrum .* (1 + 1i * tan(asin(row{2})) * (-1).^(1:row{1})');
        assert_says(row{3}, ifft(spectrum), y);
    end
    % Two orders in one frame: one must lead the other.
    [spectrum, other] = deal(gaussian_noise(1024), gaussian_noise(1024));
    mixed = @(share) spectrum + share * bitrevorder(spectrum) + other / 2;
    assert_says('output in natural order', ifft(spectrum), mixed(0.7));
    assert_says('no cause', ifft(spectrum), mixed(0.92));
end

function weak_outputs(build)
    for core = sampled(build, some_cores())
        [x, y] = frame_of(core);
        y = y / sqrt(mean(abs(y).^2) / 2);
        assert(has(assert_says('values are off', x, round(0.35 * y)), 'stronger input'));
    end
    % An error of 7 steps may be rounding, but one of 9 is not.
    spectrum = exp(2i * pi * rand(256, 1));
    for steps = [7 9]
        y = round(steps * sqrt(2) * spectrum .* (1 + 1i * (-1).^(1:256)'));
        assert(has(assert_says('values are off', ifft(spectrum), y), 'stronger') == (steps < 8));
    end
    assert(has(assert_says('no cause', x, round(2 * noise(120))), 'stronger input'));
end

function real_outputs(build)
    for core = sampled(build, some_cores())
        [x, y] = frame_of(core);
        assert_says('y is real', x, abs(y));
        assert_says('y is real', x, reshape([real(y(1:end / 2)), imag(y(1:end / 2))].', [], 1));
    end
    % Here the spectrum is real too.
    assert_says('no cause', ifft(real(noise(128))), real(noise(128)));
end

function bins = split_radix_order(N)
    % Even bins first, then those that are 1 more than a multiple of 4, then those 1 less.
    if N <= 2
        bins = 0:N - 1;
    else
        quarter = 4 * split_radix_order(N / 4);
        bins = mod([2 * split_radix_order(N / 2), quarter + 1, quarter - 1], N);
    end
end

function strange_orders(build)
    [x, order] = deal(noise(256), 1 + split_radix_order(256));
    spectrum = fft(x);
    y = spectrum(order);
    clipped = [100; y(2:end)];
    % Most bins of this one are in their places.
    partly = spectrum([1:156, 256:-1:157]);
    for strange = sampled(build, [y, conj(y) * exp(0.6i), clipped, round(4 * y), partly])
        assert_says('the output has the right values', x, strange);
    end
    assert_says('the output has the right values', 1000 + x, fftshift([256000 + y(1); y(2:end)]));
    for natural = sampled(build, [spectrum, fftshift(ifft(x)), round(100 * conj(spectrum))])
        assert_says('the input has the right values', x(order), natural);
    end
    % Rounding that is too coarse, right magnitudes alone, and right parts alone.
    for wrong = [y + 0.08 * fft(noise(256)), y .* sign(noise(256)), complex(real(y), imag(flip(y)))]
        assert_says('no cause', x, wrong);
    end
end

function unrelated_frames_get_no_cause(build)
    qam = @(N) 2 * floor(4 * noise(N)) + 1 + 1i;
    for draw = 1:1 + 3 * ~build.is_quick
        for N = sampled(build, [256 16 27 64])
            x = gaussian_noise(N);
            assert_says('no cause', x, gaussian_noise(N));
            assert_says('no cause', x, unsigned(round(1000 * gaussian_noise(N)), 16));
            assert_says('no cause', qam(N), ifft(qam(N)));
        end
    end
    x = gaussian_noise(512);
    two_frames = reshape(fft(reshape(x, [], 2)), [], 1);
    both_sides = bitrevorder(fft(bitrevorder(x)));
    wrapped = unsigned(round(100 * fft(x)), 10) - 512 - 512i;
    for y = [two_frames, both_sides, wrapped]
        assert_says('no cause', x, y);
    end
end

function poor_frames_get_no_cause(~)
    % Some shift takes one tone to the other, and both have the same values.
    tone = @(bin) exp(2i * pi * bin * (0:126)' / 127);
    assert(has(assert_says('no cause', tone(5.3), fft(tone(40.3))), 'not like noise'));
    % With real(x), which is an impulse, every order would fit.
    assert_says('no cause', complex(double((0:63)' == 0), real(noise(64))), 1i * ones(64, 1));
end
