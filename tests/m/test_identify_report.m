function tests = test_identify_report()
    tests = {@printed_lines_serve_a_second_frame, @printed_lines_for_half_a_spectrum, ...
             @what_it_computes, @digits_of_the_gain, @nominal_gains, ...
             @limit_of_a_nominal_gain, @faults_are_named, @the_error_in_steps, ...
             @an_example_without_input};
end

function said = report(x, y)
    said = evalc('digitrev_identify(x, y)');
end

function assert_says(is_said, part, x, y)
    said = report(x, y);
    assert(isempty(strfind(said, part)) ~= is_said, 'looked for "%s" in: %s', part, said);
end

function printed_lines_serve_a_second_frame(~)
    transforms = {@fft, @ifft};
    lists = {[2 2 2 2 2 2], [4 4 4], [2 8 4], [3 5 3], 45};
    for side = {'inputRadices', 'outputRadices'}
        for view = (dec2bin(0:7) == '1')'
            lists = circshift(lists, 1, 2);
            N = prod(lists{1});
            core = core_like(N, side{1}, lists{1}, 'isInverse', view(1), 'isConjugated', ...
                             view(2), 'isShifted', view(3), 'gain', (2 + 3i) * N^view(1));
            run_core = @(x) round(output_of(core, x));
            [first, second] = deal(noise(N), noise(N));
            spectrum = by_printed_lines(report(first, run_core(first)), run_core, second);
            expected = transforms{1 + view(1)}(second);
            assert(norm(spectrum - expected) < 0.06 * norm(expected));
        end
    end
end

function y = half_core(x, n)
    y = -3i * conj(fft(x));
    y = [unordered_fft(ifft(y(1:32)), [4 8]); y(33:n)].';
end

function printed_lines_for_half_a_spectrum(~)
    [first, second] = deal(real(noise(64)), real(noise(64)));
    expected = fft(second);
    for n = [32 33]
        said = report(first, half_core(first, n));
        assert(~isempty(strfind(said, sprintf('bins 0 to %d.', n - 1))));
        spectrum = by_printed_lines(said, @(x) half_core(x, n), second);
        assert(norm(spectrum - expected(1:n).') < 1e-9);
    end
    % Arithmetic on integers would round. Real bins fit their conjugates too, so it only sorts.
    y = int16(1000 * real(noise(64)));
    said = report(ifft(double(y)) / 3, y);
    assert_same(by_printed_lines(said, @(x) y, []), double(y));
end

function what_it_computes(~)
    x = noise(32);
    y = fft(x);
    assert_says(true, 'computes the FFT, with a gain of 1.', x, y);
    assert_says(true, 'conjugate of the inverse FFT', x, conj(ifft(x)));
    assert_says(true, 'as fftshift does', x, fftshift(y));
    assert_says(true, 'needs its input in bit-reversed order', bitrevorder(x), y);
    assert_says(true, 'output is in digit-reversed order, with the radices [4 8]', x, ...
                unordered_fft(x, [4 8]));
    for row = {true, (1i + 0.09) * conj(y); false, (1i + 0.11) * conj(y); false, 1i * y}'
        assert_says(row{1}, 'I and Q exchanged', x, row{2});
    end
    assert_says(true, 'computes the FFT of a real input,', real(x), fft(real(x)));
    said = report(bitrevorder(x), y);
    assert(~isempty(regexp(said, 'core_input = .*before the core\n.*after the core', 'once')));
    assert(isempty(evalc('core = digitrev_identify(x, y);')));
end

function digits_of_the_gain(~)
    % This error leaves the gain as it is, and makes it uncertain by 0.001.
    spectrum = exp(2i * pi * rand(101, 1));
    y = spectrum .* (1 + 0.01 * (-1).^(0:100)');
    for row = {3.008, '3'; 3.011, '3.01'; -3i, '-3i'; 0.5 - 0.25i, '(0.5-0.25i)'}'
        assert_says(true, ['gain of ' row{2} sprintf('.\n')], ifft(spectrum), row{1} * y);
    end
end

function nominal_gains(~)
    % The length, the gain in the report, the end of the code, and whether the gain is a usual one.
    for row = {256, '1', 'y;', true; 256, '1/256', 'y * 256;', true; 256, '256', 'y / 256;', true
               256, '1/16', 'y * 16;', false; 64, '-2i', 'y / -2i;', false
               64, '1i/8', 'y * 8 / 1i;', false; 64, '-2097152', 'y / -2097152;', false
               128, '1/sqrt(128)', 'y * sqrt(128);', false; 128, 'sqrt(128)', '/ sqrt(128);', false
               100, '1/100', 'y * 100;', true; 100, '100', 'y / 100;', true
               100, '4/100', 'y * 100 / 4;', false; 45, '1/(2*45)', 'y * 2 * 45;', false
               45, '8*sqrt(45)', 'y / 8 / sqrt(45);', false}'
        [x, gain] = deal(noise(row{1}), eval(row{2}));
        for run_core = {@(x) gain * fft(x), @(x) single(gain * ifft(x)) * (1 + 1e-8i)}
            said = report(x, run_core{1}(x));
            assert(has(said, ['gain of ' row{2} '.']) && has(said, row{3}), 'got: %s', said);
            assert(has(said, 'this frame''s gain') ~= row{4}, 'got: %s', said);
        end
        assert(norm(by_printed_lines(said, @(x) gain * x, x) - x) < 1e-14);
    end
end

function limit_of_a_nominal_gain(~)
    % An error of sqrt(3) percent in the gain doubles a misfit of 1%.
    spectrum = exp(2i * pi * rand(101, 1));
    [x, y] = deal(ifft(spectrum), spectrum .* (1 + 0.01 * (-1).^(0:100)') / 4);
    for gain = [1.017, 1 + 0.017i, 1.018, 1 - 0.018i]
        assert_says(abs(gain - 1) < 0.0175, 'spectrum = y * 4;', x, gain * y);
        found = digitrev_identify(x, gain * spectrum / 4);
        assert(abs(4 * found.gain - gain) < 1e-12);
    end
end

function faults_are_named(~)
    spectrum = exp(2i * pi * rand(256, 1));
    x = ifft(spectrum);
    spoiled = @(bins) spectrum .* ~ismember(0:255, bins)';
    assert_says(false, 'far worse', x, spectrum);
    assert_says(true, 'far worse than the rest: 7 200.', x, spoiled([7 200]));
    assert_says(true, ' 10 11 12, and 8 more.', x, spoiled(1:20));
    assert_says(false, 'DC bin', x, spoiled(128));
    assert_says(true, 'DC bin', x, spoiled(0));
    assert_says(true, 'DC bin', x, fftshift(spoiled(0)));
end

function the_error_in_steps(~)
    spectrum = round(1000 * noise(256));
    y = spectrum + (3 + 3i) * (-1).^(1:256)';
    steps = regexp(report(ifft(spectrum), y), 'or (\S+) steps \(LSB\) rms', 'tokens', 'once');
    assert(abs(str2double(steps{1}) - 3) < 0.05);
    assert_says(false, 'steps', ifft(spectrum), y / 7);
    assert_says(false, 'steps', ifft(spectrum), y * 2^60);
end

function an_example_without_input(~)
    said = evalc('digitrev_identify');
    assert(~isempty(regexp(said, '^An example.*digitrev\(y, \[4 8\]\) / 64;', 'once')));
end
