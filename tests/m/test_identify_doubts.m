function tests = test_identify_doubts()
    % Which fields digitrev_identify leaves as NaN, and what it says of that.
    tests = {@limit_of_noise, @limit_for_short_frames, @chirps_and_pulses_are_no_noise, ...
             @limits_of_rounding, @bad_bins_spare_the_fields, @other_descriptions, @real_inputs, ...
             @a_turned_gain, @the_warning_can_be_switched_off};
end

function core = assert_doubts(expected, x, y)
    % The warning has just those doubts, and names just the fields that are NaN. The report begins
    % with the same words.
    [doubt, core] = doubt_of('digitrev_identify', x, y);
    kinds = {'more than rounding', 'other descriptions', 'close enough', 'late frame', 'a real x'};
    assert(isequal(cellfun(@(kind) has(doubt, kind), kinds), ismember(kinds, expected)), ...
           'got: %s', doubt);
    for field = {'isInverse', 'isConjugated', 'isShifted', 'gain'}
        named = regexp(doubt, [field{1} '[\w, ]* are NaN, as .* settle it'], 'once');
        assert(isnan(double(core.(field{1}))) ~= isempty(named), 'got: %s', doubt);
    end
    lastwarn('');
    said = strrep(evalc('digitrev_identify(x, y)'), newline(), ' ');
    opening = strrep(doubt, 'digitrev_identify: ', '');
    assert(isempty(opening) || strncmp(said, opening, numel(opening)), 'got: %s', said);
    assert(has(said, 'The core computes') ~= isnan(core.gain) && ...
           has(said, 'only sorted') == isnan(core.gain), 'got: %s', said);
    assert(~has(lastwarn(), 'digitrev_identify'));
end

function assert_noise(is_noise, x)
    % Only noise establishes a gain that is not positive.
    assert_doubts(repmat({'late frame'}, 1, double(~is_noise)), x, exp(0.5i) * fft(x));
end

function v = with_equal_elements(N, count)
    % They add up to zero, and element 0 is not among them.
    [~, places] = sort(rand(N - 1, 1));
    v = zeros(N, 1);
    v(1 + places(1:count)) = exp(2i * pi * (1:count) / count);
end

function limit_of_noise(~)
    for count = 128 / 8 + [-1 1]
        few = with_equal_elements(128, count);
        % An offset changes nothing.
        for x = [few, ifft(few), 100 + few]
            assert_noise(count > 128 / 8, x);
        end
    end
end

function limit_for_short_frames(~)
    for count = [3 4]
        spectrum = zeros(13, 1);
        spectrum(2:1 + count) = exp(1i * (1:count).^3);
        assert_noise(count == 4, ifft(spectrum));
    end
end

function chirps_and_pulses_are_no_noise(~)
    % Each is spread widely enough, in its samples and in its bins.
    n = (0:36)';
    for x = [exp(0.06i * n.^2), (n >= 3 & n < 10) .* (1 + 0.03 * noise(37)), n]
        assert(has(doubt_of('digitrev_identify', x, exp(0.5i) * fft(x)), 'as a chirp or a pulse'));
    end
end

function limits_of_rounding(~)
    [spectrum, signs] = deal(exp(2i * pi * rand(256, 1)), (-1).^(1:256)');
    doubts = {{}, {'more than rounding'}, {'more than rounding', 'close enough'}};
    % The rms of I in steps, or 0 in floating point; the misfit; and how many doubts that leaves.
    for row = [0 0.009 0; 0 0.011 1; 0 0.095 1; 0 0.105 2; 1e5 0.009 0; 1e5 0.011 1
               200 0.038 0; 200 0.042 1; 40 0.095 0; 40 0.105 2; 6 0.22 0; 6 0.27 2]'
        y = spectrum .* exp(1i * asin(row(2)) * signs);
        if row(1) > 0
            y = round(row(1) * sqrt(2) * y);
        end
        assert_doubts(doubts{1 + row(3)}, ifft(spectrum), bitrevorder(y));
    end
end

function bad_bins_spare_the_fields(~)
    % The error is only 3 steps, but a third of the output.
    x = round(300 * gaussian_noise(1024));
    y = round(fft(x) / 1024);
    y(1:100) = 0;
    core = assert_doubts({'more than rounding'}, x, y);
    assert(abs(1024 * core.gain - 1) < 0.02 && all(core.badBins < 100) && numel(core.badBins) > 80);
end

function other_descriptions(~)
    % An impulse at sample 1 cannot tell fftshift from a gain of -1.
    [chirp, impulse] = deal(exp(1i * pi * (0:63)'.^2 / 64), double((0:31)' == 1));
    assert_doubts({'other descriptions'}, chirp, bitrevorder(ifft(chirp)));
    assert_doubts({'other descriptions'}, impulse, bitrevorder(fft(impulse)));
    % A pulse that is the same backwards cannot tell an inverse from a late frame.
    x = [1 3 2 3 1, zeros(1, 26)]';
    assert_doubts({'other descriptions'}, x, fft(x));
    x(2) = 4;
    assert_doubts({}, x, fft(x));
end

function real_inputs(~)
    x = real(gaussian_noise(64));
    assert_doubts({}, x, fft(x));
    for y = [conj(fft(x)), fftshift(ifft(x))]
        core = assert_doubts({'a real x'}, x, y);
        assert(isnan(core.isInverse) && isnan(core.isConjugated) && islogical(core.isShifted));
    end
    % Half a spectrum is never that of an inverse.
    y = conj(fft(x));
    core = assert_doubts({}, x, y(1:33));
    assert(core.isConjugated);
    % So two views that fit it are two descriptions.
    x = real(ifft(real(fft(x))));
    y = fft(x);
    assert_doubts({'other descriptions'}, x, y(1:33));
end

function a_turned_gain(~)
    % A tone that comes late is the same tone, turned. The misfit here is 0.005.
    x = exp(2i * pi * 5.3 * (0:60)' / 61);
    y = fft(x + 0.005 * exp(1i * (1:61)'.^3));
    assert_doubts({}, x, y * exp(0.003i));
    assert_doubts({'late frame'}, x, y * exp(0.007i));
end

function the_warning_can_be_switched_off(~)
    before = warning('off', 'digitrev:doubtful');
    restore = onCleanup(@() warning(before));
    x = (1:64)';
    assert(isempty(evalc('core = digitrev_identify(x, ifft(x));')));
    assert(has(doubt_of('digitrev_identify', x, ifft(x)), 'not like noise'));
end
