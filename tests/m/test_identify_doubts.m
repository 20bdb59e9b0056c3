function tests = test_identify_doubts()
    % When digitrev_identify gives a result that may be wrong, and says so.
    tests = {@misaligned_tones, @limit_of_noise, @limit_for_short_frames, @faulty_values, ...
             @limits_of_rounding, @other_descriptions, @healthy_noise_has_none, ...
             @the_warning_can_be_switched_off};
end

function assert_doubts(expected, x, y)
    % The warning has just those doubts, and the report begins with the same words.
    doubt = doubt_of('digitrev_identify', x, y);
    kinds = {'not like noise', 'more than rounding', 'Other descriptions'};
    assert(isequal(cellfun(@(kind) has(doubt, kind), kinds), ismember(kinds, expected)), ...
           'got: %s', doubt);
    lastwarn('');
    said = strrep(evalc('digitrev_identify(x, y)'), newline(), ' ');
    opening = strtrim([strrep(doubt, 'digitrev_identify: ', '') ' The core computes']);
    assert(strncmp(said, opening, numel(opening)), 'got: %s', said);
    assert(~has(lastwarn(), 'digitrev_identify'));
end

function misaligned_tones(~)
    tone = @(N, bin) exp(2i * pi * bin * (0:N - 1)' / N);
    x = tone(1024, 594.8);
    assert_doubts({'not like noise', 'more than rounding'}, x, circshift(bitrevorder(fft(x)), 1));
    for x = {tone(64, 5.3), tone(81, 20.5), tone(16, 3.5)}
        assert_doubts({'not like noise'}, x{1}, fft(circshift(x{1}, 1)));
    end
end

function v = with_equal_elements(N, count)
    % They add up to zero, and element 0 is not among them.
    [~, places] = sort(rand(N - 1, 1));
    v = zeros(N, 1);
    v(1 + places(1:count)) = exp(2i * pi * (1:count) / count);
end

function limit_of_noise(~)
    for row = {[2 2 2 2 2 2 2 2], 'outputRadices'; [5 8 3], 'inputRadices'}'
        N = prod(row{1});
        core = core_like(N, row{2}, row{1}, 'isInverse', N == 120);
        for count = N / 8 + [-1 1]
            few = with_equal_elements(N, count);
            % An offset changes nothing.
            for x = [few, ifft(few), 100 + few]
                assert_doubts(repmat({'not like noise'}, 1, double(count < N / 8)), ...
                              x, output_of(core, x));
            end
        end
    end
end

function limit_for_short_frames(~)
    for count = [3 4]
        spectrum = zeros(13, 1);
        spectrum(2:1 + count) = exp(1i * (1:count).^3);
        assert_doubts(repmat({'not like noise'}, 1, double(count == 3)), ifft(spectrum), spectrum);
    end
end

function faulty_values(~)
    [N, x] = deal(256, exp(1i * (1:256)'.^3));
    negacyclic = bitrevorder(ifft(x .* exp(1i * pi * (0:N - 1)' / 2 / N)));
    assert_doubts({'more than rounding'}, x, negacyclic);
    % One twiddle of the first stage is wrong.
    halves = fft(reshape(x, [], 2), [], 2) .* exp(-2i * pi * [0:8, 40, 10:127]' * [0 1] / N);
    assert_doubts({'more than rounding'}, x, reshape(fft(halves), [], 1));
end

function limits_of_rounding(~)
    for row = {[4 4 4 4], false; [3 8 5], true}'
        [R, N] = deal(row{1}, prod(row{1}));
        [spectrum, signs] = deal(exp(2i * pi * rand(N, 1)), (-1).^(1:N)');
        as_output = @(y) naive_reorder(circshift(y, row{2} * N / 2), flip(R), 1);
        % The size of the bins, their error, whether they are rounded, and whether that is too much.
        for sizes = [1 0.009 0 0; 1 0.011 0 1; 1e6 9e3 1 0; 1e6 11e3 1 1
                     100 7.5 * sqrt(2) 1 0; 100 8.5 * sqrt(2) 1 1; 100 7.5 * sqrt(2) 0 1]'
            y = spectrum .* (sizes(1) + 1i * sizes(2) * signs);
            % Bin 0 does not count among the steps.
            y(1) = 1e9;
            y = as_output(y + sizes(3) * (round(y) - y));
            assert_doubts(repmat({'more than rounding'}, 1, sizes(4)), ifft(spectrum), y);
        end
    end
end

function other_descriptions(~)
    for N = [64 256]
        chirp = exp(1i * pi * (0:N - 1)'.^2 / N);
        assert_doubts({'Other descriptions'}, chirp, bitrevorder(ifft(chirp)));
    end
    % An impulse at sample 1 cannot tell fftshift from a gain of -1.
    x = double((0:31)' == 1);
    assert_doubts({'not like noise', 'Other descriptions'}, x, bitrevorder(fft(x)));
end

function healthy_noise_has_none(build)
    for draw = 1:2 + 10 * ~build.is_quick
        for row = {[2 2 2 2 2 2], 'outputRadices'; [4 4 4], 'inputRadices'
                   [3 3 3 3], 'outputRadices'}'
            N = prod(row{1});
            core = core_like(N, row{2}, row{1}, 'isShifted', rand() < 0.5, 'gain', 4);
            for x = [gaussian_noise(N), real(gaussian_noise(N)), 2 * rand(N, 1)]
                assert_doubts({}, x, round(output_of(core, x)));
            end
        end
    end
end

function the_warning_can_be_switched_off(~)
    before = warning('off', 'digitrev:doubtful');
    restore = onCleanup(@() warning(before));
    x = (1:64)';
    assert(isempty(evalc('core = digitrev_identify(x, fft(x));')));
    assert(has(doubt_of('digitrev_identify', x, fft(x)), 'not like noise'));
end
