function tests = test_find_order()
    tests = {@finds_the_stages, @any_scale_shape_and_class, @inputs_other_than_noise, ...
             @prints_the_call, @no_list_fits, @never_a_guess, @residues, @doubts, ...
             @a_wrong_element, @an_order_of_another_kind, @warnings_as_errors, @bad_input};
end

function varargout = order_of(varargin)
    [varargout{1:nargout}] = digitrev_examples.find_order(varargin{:});
end

function message = refusal(cause, varargin)
    message = assert_error(['digitrev:' cause], 1, 'digitrev_examples.find_order', varargin{:});
end

function [doubt, order] = doubt_and_order(y, reference)
    [doubt, order] = doubt_of('digitrev_examples.find_order', y, reference);
end

function finds_the_stages(~)
    for R = {2, 7, [2 2], [2 3], [3 2], [4 4 2], [2 8 8], [5 3 4 2], [3, repmat(2, 1, 9)], 360}
        x = noise(prod(R{1}));
        [found, misfit] = order_of(unordered_fft(x, R{1}), fft(x));
        assert_same(found, R{1});
        assert(misfit < 1e-12);
    end
    x = noise(64);
    assert_same(order_of(unordered_fft(x, [4 4 4], true), fft(x)), repmat(2, 1, 6));
end

function any_scale_shape_and_class(~)
    [x, R] = deal(noise(128), [4 4 4 2]);
    y = unordered_fft(x, R);
    for frame = {1e-300 * y, -1e300i * y.', single(y), sparse(y)}
        assert_same(order_of(frame{1}, single(fft(x).')), R);
    end
    % Rounding to 3 bits or so.
    [found, misfit] = order_of(round(y / 3), fft(x));
    expected = norm(round(y / 3) - y / 3) / norm(y / 3);
    assert(isequal(found, R) && abs(misfit / expected - 1) < 0.1);
    % A real spectrum, as Octave has no complex integers.
    spectrum = round(100 * rand(128, 1));
    for name = numeric_classes()
        y = cast(real(unordered_fft(ifft(spectrum), R)), name{1});
        assert_same(order_of(y, cast(spectrum, name{1})), R);
    end
end

function inputs_other_than_noise(~)
    [N, R] = deal(256, [4 8 8]);
    carriers = sign(real(noise(N))) .* (abs(-N / 2:N / 2 - 1)' > 50);
    for x = {1000 + real(noise(N)), ifft(carriers), double((1:N)' == 2), exp(1i * (1:N)'.^2 / 99)}
        assert_same(order_of(unordered_fft(x{1}, R), fft(x{1})), R);
    end
end

function prints_the_call(~)
    for row = {[2 2 2 2], 'bitrevorder(y)'; [4 4], 'digitrevorder(y, 4)'
               [2 4 2], 'digitrev(y, [2 4 2])'; 16, 'natural order already'}'
        x = noise(16);
        y = unordered_fft(x, row{1});
        said = evalc('digitrev_examples.find_order(y, fft(x))');
        assert(~isempty(strfind(said, row{2})) && isempty(strfind(said, 'ans')), 'got: %s', said);
    end
    assert(~isempty(strfind(evalc('digitrev_examples.find_order'), 'digitrev(y, [4 2])')));
end

function frames = misread(x, R)
    % A frame whose output or input starts late, an inverse FFT, and I and Q changed round.
    y = unordered_fft(x, R);
    frames = {circshift(y, -1), unordered_fft(circshift(x, -1), R), ...
              conj(unordered_fft(conj(x), R)), complex(imag(y), real(y))};
end

function no_list_fits(~)
    R = [4 4 4 2];
    for x = {noise(128), 1000 + noise(128)}
        for y = misread(x{1}, R)
            message = refusal('noOrder', y{1}, fft(x{1}));
        end
    end
    assert(~isempty(regexp(message, 'alone fits. Y is conjugated.$', 'once')));
    for y = {fft(bitrevorder(x{1})), fftshift(fft(x{1}))}
        refusal('noOrder', y{1}, fft(x{1}));
    end
    % Both sides of the most error that is allowed.
    [spectrum, other] = deal(noise(128), noise(128));
    [doubt, found] = doubt_and_order(spectrum + 0.4 * other, spectrum);
    assert(isequal(found, 128) && has(doubt, 'more than the order differs'));
    refusal('noOrder', spectrum + 0.75 * other, spectrum);
    refusal('noOrder', [1 0 0], [0 1 2]);
end

function never_a_guess(~)
    [N, R] = deal(24, [2 3 4]);
    tone = @(bin) exp(2i * pi * bin * (0:N - 1)' / N);
    for x = {double((1:N)' == 1), ones(N, 1), tone(1), tone(7), double((1:N)' == 13)}
        y = round(100 * unordered_fft(x{1}, R));
        message = refusal('unclearOrder', y, fft(x{1}));
        assert(has(message, 'noise'));
        assert_speaks_of_no_core(message);
    end
    % Some list puts the tone of these frames in its place, by chance.
    for bin = 1:N - 1
        x = tone(bin) + 0.1 * noise(N);
        frames = misread(x, R);
        for y = frames([1 3])
            said = evalc('try, order_of(y{1}, fft(x)), catch why, disp(why.identifier), end');
            assert(~isempty(regexp(said, '^digitrev:(no|unclear)Order', 'once')), 'got: %s', said);
        end
    end
end

function assert_speaks_of_no_core(text)
    assert(isempty(regexpi(text, '\<(core|FFT|x|complex)\>', 'once')), 'got: %s', text);
end

function residues(~)
    [q, R] = deal(3329, [4 4 8]);
    reference = floor(q * rand(128, 1));
    y = naive_reorder(reference, flip(R), 1);
    said = evalc('digitrev_examples.find_order(y, reference)');
    assert(has(said, 'digitrev(y, [4 4 8])'));
    message = refusal('noOrder', y - q * (y > q / 2), reference);
    assert(has(message, 'reduce both alike'));
    y(5) = y(5) + q;
    [doubt, found] = doubt_and_order(y, reference);
    assert(has(doubt, 'differ from REFERENCE') && isequal(found, R));
    assert_speaks_of_no_core([said message doubt]);
end

function doubts(~)
    % The closest order of a misaligned tone is a wrong one, and nearly fits.
    reference = fft(exp(2i * pi * 594.8 * (0:1023)' / 1024));
    refusal('unclearOrder', circshift(bitrevorder(reference), 1), reference);
    % An exact fit is no doubt, and nor is rounding of a real reference or of a smooth one.
    assert(isempty(doubt_and_order(bitrevorder(reference), reference)));
    for reference = [20 * real(noise(64)), 10.3 * exp(1i * (1:64)'.^2 / 900)]
        assert(isempty(doubt_and_order(bitrevorder(round(reference)), reference)));
    end
end

function a_wrong_element(~)
    % The first is the same in every order, and is left out of the misfit.
    reference = noise(64);
    y = naive_reorder(reference, [8 2 4], 1);
    y(1) = y(1) + 0.5;
    [doubt, found] = doubt_and_order(y, reference);
    assert(isequal(found, [4 2 8]) && has(doubt, 'elements 1 differ'), 'got: %s', doubt);
end

function an_order_of_another_kind(~)
    reference = floor(3329 * rand(64, 1)) - 1664;
    message = refusal('noOrder', flip(reference), reference);
    assert(has(message, 'its order is no digit reversal') && ~has(message, 'residues'));
end

function warnings_as_errors(~)
    % digitrev_identify doubts the fields here, but not the order.
    before = warning('error', 'digitrev:doubtful');
    restore = onCleanup(@() warning(before));
    assert_same(order_of(bitrevorder(1:64), 1:64), repmat(2, 1, 6));
    after = warning('query', 'digitrev:doubtful');
    assert(strcmp(after.state, 'error'));
end

function bad_input(~)
    for wrong = {[], 1, ones(2), 'abcd', true(1, 4), {1, 2, 3, 4}, [1 2 3 NaN], [1 2 3 Inf], ...
                 zeros(1, 4), @sin}
        refusal('badValue', wrong{1}, 1:4);
        refusal('badValue', 1:4, wrong{1});
    end
    refusal('badValue', 1:4);
    message = refusal('lengthMismatch', 1:8, 1:4);
    assert(~isempty(strfind(message, 'interleaved')));
    refusal('tooLarge', 1:2^18, 1:2^18);
    % It is the lists that count, and not the length.
    assert_same(order_of(1:2^18 + 3, 1:2^18 + 3), 2^18 + 3);
end
