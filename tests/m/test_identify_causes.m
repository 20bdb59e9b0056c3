function tests = test_identify_causes()
    % What digitrev_identify says of a frame that nothing fits.
    tests = {@unsigned_words, @lines_that_repair, @what_no_line_brings_back, ...
             @frames_cut_early_or_late, @two_causes_of_one_frame, @limits_of_a_proof, ...
             @frames_without_a_cause};
end

function message = assert_says(part, x, y)
    % The message has that part, and no second cause.
    message = assert_error('digitrev:noOrder', 1, 'digitrev_identify', x, y);
    assert(has(message, part) && ~has(message, 'Or, as'), 'looked for "%s" in: %s', part, message);
end

function [x, y] = assert_repairs(part, core, x, y)
    % The printed line makes the frame show the core.
    eval(regexp(assert_says(part, x, y), '(?<=\n    ).*', 'match', 'once'));
    found = identified(x, y);
    assert(isequal({found.inputRadices, found.outputRadices}, ...
                   {core.inputRadices, core.outputRadices}));
end

function v = unsigned(v, width)
    v = complex(mod(real(v), 2^width), mod(imag(v), 2^width));
end

function unsigned_words(~)
    core = core_like(64, 'inputRadices', [4 4 4]);
    x = round(1000 * gaussian_noise(64));
    y = round(output_of(core, x) / 2);
    for width = [16 33]
        % The two ends of the range.
        ends = [complex(-2^(width - 1), 2^(width - 1) - 1); zeros(63, 1)];
        offset = ifft(2 * (ends - y .* (ends ~= 0)));
        [~, repaired] = assert_repairs(sprintf('y holds signed %d-bit words', width), core, ...
                                       x + offset, unsigned(y .* (ends == 0) + ends, width));
        assert(isequal(repaired, [ends(1); y(2:end)]));
    end
    assert_repairs('x holds signed 14-bit', core, unsigned(x, 14), y);
    assert_repairs('unsigned, and y holds signed 20-bit', core, unsigned(x, 14).', ...
                   unsigned(y, 20).');
    % Arithmetic in the class of the words would saturate.
    y = round(1000 * real(noise(64)));
    assert_repairs('16-bit', core_like(64), ifft(y), uint16(mod(y, 2^16)));
end

function lines_that_repair(~)
    [core, x] = deal(core_like(64, 'outputRadices', [4 4 4]), gaussian_noise(64));
    y = round(100 * output_of(core, x));
    assert_repairs('only real(x)', core, x, output_of(core, real(x)));
    assert_repairs('from the middle of x', core, x.', output_of(core, ifftshift(x)));
    assert_repairs('its last bin first', core, x, flip(y));
    assert_repairs('interleaved', core, x, int16(reshape([real(y), imag(y)].', 1, [])));
    % Half a spectrum.
    [core, spectrum] = deal(core_like(64, 'outputRadices', [2 4 4]), round(100 * fft(real(x))));
    y = [naive_reorder(spectrum(1:32), [4 4 2], 1); spectrum(33)];
    assert_repairs('24-bit', core, real(x), unsigned(y, 24));
end

function what_no_line_brings_back(~)
    x = gaussian_noise(64);
    y = bitrevorder(fft(x));
    for row = {0, 1, 'after'; 0, -1, 'before'; -1, 0, 'after'; 1, 0, 'before'}'
        message = assert_says(['Q comes one clock ' row{3} ' I'], x, ...
                              complex(circshift(real(y), row{1}), circshift(imag(y), row{2})));
        assert(~has(message, '='));
    end
    % Both sides of 8 times the median, and of the most that are named.
    spectrum = exp(2i * pi * rand(128, 1));
    spoiled = @(places, height) spectrum .* (1 + (height - 1) .* ismember(1:128, places)');
    assert_says('but for y(5),', ifft(spectrum), spoiled(5, -8.1));
    assert_says('no cause', ifft(spectrum), spoiled(5, -7.9));
    assert_says('but for y([2 3 4 5 6 7 8 9 10 11 12 13]),', ifft(spectrum), spoiled(2:13, -50));
    assert_says('no cause', ifft(spectrum), spoiled(2:14, -50));
end

function frames_cut_early_or_late(~)
    % With an offset that makes bin 0 large.
    xs = 3 + reshape(gaussian_noise(3 * 64), 64, 3);
    cut = @(frames, lag) frames(64 + lag + (1:64)');
    ys = digitrevorder(fft(xs), 8);
    for row = {1, 'y was cut 1 sample late', '1 sample earlier'
               -25, 'y was cut 25 samples early', '25 samples later'}'
        message = assert_says(row{2}, xs(:, 2), cut(ys, row{1}));
        assert(has(message, ['Cut it again, ' row{3}]) && ~has(message, 'circshift'));
    end
    assert_says('x was cut 3 samples late', cut(xs - 3, 3), digitrevorder(fft(xs(:, 2) - 3), 8));
    assert_says('no cause', xs(:, 2), cut(ys, 33));
    % With fftshift, a frame that repeats fits 32 places further on too. The shorter lag is named.
    assert_says('y was cut 5 samples early', xs(:, 2), circshift(fft(xs(:, 2)), 5));
    assert_says('y was cut 5 samples late', xs(:, 2), circshift(fft(xs(:, 2)), -5));
    spectra = fft(real(xs));
    half = bitrevorder(spectra(1:32, :));
    assert_says('y was cut 2 samples late', real(xs(:, 2)), half(34 + (1:32)));
end

function two_causes_of_one_frame(~)
    % An FFT that is turned by one place is an inverse FFT backwards.
    x = gaussian_noise(64);
    message = assert_error('digitrev:noOrder', 1, 'digitrev_identify', x, circshift(fft(x), -1));
    assert(~isempty(regexp(message, 'y = flip\(y\);\nOr, .*cut 1 sample late', 'once')));
    % But not if its last bin is another frame's.
    spectrum = fft(x);
    assert_says('y was cut 1 sample late', x, [spectrum(2:end); 20]);
end

function limits_of_a_proof(~)
    % The error is at right angles to the spectrum, so the misfit is the sine of its angle.
    late = @(bins, misfit) circshift(bins .* exp(1i * asin(misfit) * (-1).^(1:numel(bins))'), -2);
    spectrum = exp(2i * pi * rand(127, 1));
    assert_says('2 samples late', ifft(spectrum), late(spectrum, 0.095));
    assert_says('no cause', ifft(spectrum), late(spectrum, 0.105));
    % In a short frame, chance could come as close. 7 bins count, at 11 places and in 8 views.
    spectrum = exp(1i * (1:11)'.^3);
    assert_says('2 samples late', ifft(spectrum), late(spectrum, 0.09));
    assert_says('no cause', ifft(spectrum(1:7)), late(spectrum(1:7), 0.09));
    assert_says('2 samples late', ifft(spectrum(1:7)), late(spectrum(1:7), 0.01));
end

function frames_without_a_cause(~)
    x = gaussian_noise(64);
    assert(~has(assert_says('no cause', x, bitrevorder(fft(bitrevorder(x)))), 'y is real'));
    assert(has(assert_says('no cause', x, abs(fft(x))), 'y is real'));
    % Some shift takes one tone to the other.
    tone = @(bin) exp(2i * pi * bin * (0:126)' / 127);
    assert(has(assert_says('no cause', tone(5.3), fft(tone(40.3))), 'not like noise'));
    % With real(x), which is an impulse, every order would fit.
    assert_says('no cause', complex(double((0:63)' == 0), real(noise(64))), 1i * ones(64, 1));
end
