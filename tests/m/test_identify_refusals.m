function tests = test_identify_refusals()
    % When digitrev_identify must refuse. The causes that it then names have a file of their own.
    tests = {@frames_that_fit_a_wrong_order_by_chance, ...
             @limit_of_the_misfit, @limit_of_the_odds, @limit_of_the_lead, @limits_of_precision, ...
             @shifts_that_fit_another_order, @limit_of_a_poor_input, @advice_on_lengths, ...
             @bad_input, @limits_of_the_length};
end

function message = refusal(identifier, varargin)
    message = assert_error(['digitrev:' identifier], 1, 'digitrev_identify', varargin{:});
end

function frames_that_fit_a_wrong_order_by_chance(~)
    x = (0:1023)';
    refusal('unclearOrder', x, bitrevorder(fft(circshift(x, -1))));
    x = cos(2 * pi * 3 * (0:15)' / 16);
    message = refusal('unclearOrder', x, bitrevorder(fftshift(fft(x))));
    assert(numel(strfind(message, 'input in')) > 1);
    assert(has(message, 'far above its rounding, and that does not overflow'));
    % Only one list takes bin 1 to place 3, but the other bins have nothing to do with x.
    [spectrum, y] = deal(0.01 * noise(6), 0.01 * noise(6));
    [spectrum(2), y(4)] = deal(1);
    refusal('unclearOrder', ifft(spectrum), y);
    % A late ramp fits [2 2 2 4 2 8] a little better than its true order, in hundreds of bins.
    x = (0:511)';
    refusal('unclearOrder', x, naive_reorder(fft(circshift(x, -1)), [2 4 2 4 2 2 2], 1));
    % Many lists leave a pulse as it is, and still more do so in a sample of it.
    x = double((0:1023)' < 147);
    refusal('unclearOrder', x, fftshift(fft(bitrevorder(x))));
    % Two orders that differ only in bins that are lost in the rounding.
    spectrum = 100 * noise(64) .* (mod(0:63, 8) == 0)' + 0.3 * noise(64);
    refusal('unclearOrder', ifft(spectrum), round(naive_reorder(spectrum, [2 2 2 8], 1)));
end

function limit_of_the_misfit(~)
    % The error is at right angles to the spectrum, so the misfit is the sine of this angle.
    spectrum = exp(2i * pi * rand(128, 1));
    turned = @(sine) spectrum .* exp(1i * asin(sine) * (-1).^(0:127)');
    found = identified(ifft(spectrum), turned(0.49));
    assert(found.outputRadices == 128 && abs(found.misfit - 0.49) < 1e-3);
    refusal('noOrder', ifft(spectrum), turned(0.51));
end

function limit_of_the_odds(~)
    % N = 6 has 40 descriptions. A wrong order misses four bins by about 1.6 * SPREAD, of which
    % three count. The noise counts as 1e-4, so odds of 40000 need a SPREAD near 0.002.
    spectrum = @(spread) [1; 1 + spread * [1; 1i; -1; -1i]; 1i];
    found = identified(ifft(spectrum(0.0026)), spectrum(0.0026));
    assert(found.outputRadices == 6);
    refusal('unclearOrder', ifft(spectrum(0.0016)), spectrum(0.0016));
    % Sixteen bins are enough if they are clean, but not if each is off by a third.
    [spectrum, errors] = deal(exp(1i * (1:16)'.^3), exp(1i * (1:16)'.^2));
    found = identified(ifft(spectrum), spectrum + 0.1 * errors);
    assert(found.outputRadices == 16);
    refusal('unclearOrder', ifft(spectrum), spectrum + 0.3 * errors);
end

function limit_of_the_lead(~)
    % Bit reversal leaves the bins' large part as it is, so it has 1.4 times the least misfit, and
    % then 1.7 times.
    [details, errors] = deal(0.1 * exp(2i * pi * rand(512, 1)), 0.1 * exp(2i * pi * rand(512, 1)));
    large = exp(2i * pi * rand(512, 1));
    large = sign(large + naive_reorder(large, repmat(2, 1, 9), 1));
    refusal('unclearOrder', ifft(large + 0.7 * details), large + 0.7 * details + errors);
    found = identified(ifft(large + details), large + details + errors);
    assert(found.outputRadices == 512);
end

function limits_of_precision(~)
    x = 1 + 1e-11 * noise(64);
    found = identified(x, bitrevorder(fft(x)));
    assert_same(found.outputRadices, repmat(2, 1, 6));
    for x = [ones(64, 1), 1 + 1e-13 * noise(64)]
        refusal('unclearOrder', x, noise(64));
    end
end

function shifts_that_fit_another_order(~)
    % A core with its input in another order would give this for an impulse at another sample.
    x = double((0:31)' == 1);
    message = refusal('unclearOrder', x, fft(x));
    assert(has(message, 'after a shift') && has(message, 'input in natural order'));
end

function limit_of_a_poor_input(~)
    % Its fit must be at the level of rounding.
    x = exp(2i * pi * 5.3 * (0:63)' / 64) + exp(2i * pi * 21.7 * (0:63)' / 64);
    off_by = @(misfit) bitrevorder(fft(x + misfit * sqrt(2) * exp(1i * (1:64)'.^3)));
    found = identified(x, off_by(0.009));
    assert_same(found.outputRadices, repmat(2, 1, 6));
    message = refusal('unclearOrder', x, off_by(0.011));
    assert(has(message, 'more than rounding') && has(message, 'output in bit-reversed order'));
end

function advice_on_lengths(~)
    x = noise(16);
    for n = [8 9]
        assert(has(refusal('lengthMismatch', x, noise(n)), 'needs a real x'));
    end
    for n = [4 10 15]
        assert(has(refusal('lengthMismatch', real(x), noise(n)), 'Give one frame as x'));
    end
end

function bad_input(~)
    for wrong = {[], 1, ones(2), 'abcd', true(1, 4), {1, 2, 3, 4}, [1 2 3 NaN], [1 2 3 Inf], @sin}
        assert(has(refusal('badValue', wrong{1}, 1:4), ': x must'));
        assert(has(refusal('badValue', 1:4, wrong{1}), ': y must'));
    end
    assert(has(refusal('badValue', zeros(1, 4), 1:4), 'not all zero'));
    refusal('badValue', 1:4);
end

function limits_of_the_length(~)
    assert(has(refusal('tooLarge', 1:2^18, 1:2^18), 'too many lists'));
    % A sparse frame takes no memory. Only one that is short enough has its values looked at.
    [longest, too_long] = deal(sparse(2^24, 1), sparse(2^24 + 2, 1));
    assert(has(refusal('badValue', longest, longest), 'not all zero'));
    assert(has(refusal('tooLarge', too_long(2:end), too_long(2:end)), '2^24'));
    assert(has(refusal('tooLarge', too_long, too_long(1:2^23 + 1)), '2^24'));
end
