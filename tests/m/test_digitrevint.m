function tests = test_digitrevint()
    tests = {@known_values, @agrees_with_vdro, @every_width_of_every_class, ...
             @no_digits_or_values, @says_which_element, @digits_beyond_the_class, @large_arrays, ...
             @significant_digits, @significant_digits_to_the_end_of_each_class, @minus_signs};
end

function known_values(~)
    assert_same(digitrevint(234, 2, 8), 87);
    assert_same(digitrevint(123, 10, 3), 321);
    assert_same(digitrevint(uint32(hex2dec('04C11DB7')), 2, 32), uint32(hex2dec('EDB88320')));
    top = intmax('uint64');
    assert_same(digitrevint([1, top - 1, top], 2, 64), [2^63, bitshift(top, -1), top]);
    assert_same(digitrevint(uint64(1), [2^32 2^32]), uint64(2^32));
    assert_same(digitrevint(top, 2^64, 1), top);
    assert_same(digitrevint(uint8(255), 256, 1), uint8(255));
    assert_same(digitrevint(uint8(255), 2, 8) + 1, uint8(255));
    assert_same(digitrevint(-0, 2, 3), 0);
    % 2^53 + 1 has these factors, so the largest value is the last that a double holds.
    assert_same(digitrevint([2^53, 1], [3, 3002399751580331]), [2^53, 3002399751580331]);
end

function agrees_with_vdro(~)
    for R = {[2 3], [3; 2], [4 4 2], [2 8 4], [7 5 3 3 2], int8([10 10 10])}
        N = prod(double(R{1}));
        assert_same(digitrevint(0:N - 1, R{1}), vdro(N, R{1}) - 1);
    end
end

function every_width_of_every_class(~)
    for name = numeric_classes()
        limit = uint64(exact_limit(name{1}));
        for radix = [2 3 4 8 10 16]
            [k, largest] = deal(0, uint64(0));
            while largest <= quotient(limit - (radix - 1), uint64(radix))
                [k, largest] = deal(k + 1, largest * radix + (radix - 1));
                random = arrayfun(@(share) largest * share, rand(4, 4));
                v = cast([0, 1, largest, largest - 1; random], name{1});
                assert_same(digitrevint(v, radix, k), naive_reversed(v, repmat(radix, 1, k)));
            end
            assert_error('digitrev:inexact', 1, 'digitrevint', cast(0, name{1}), radix, k + 1);
        end
    end
end

function no_digits_or_values(~)
    assert_same(digitrevint(zeros(2, 1, 3, 'int8'), 1e300, 0), zeros(2, 1, 3, 'int8'));
    assert_error('digitrev:badValue', 1, 'digitrevint', 1, 2, 0);
    for v = {[], zeros(3, 0, 2, 'uint16'), single(1:0)}
        assert_same(digitrevint(v{1}, 2, 8), v{1});
        assert_same(digitrevint(v{1}, [2 3]), v{1});
    end
end

function says_which_element(~)
    wrong = {-1, 64, 0.5, -0.25, 63.5, NaN, Inf, -Inf, 1e300, 2^52, -2^52, 1e-300, single(0.5), ...
             single(2^24), single(NaN), int8(-128), uint8(64), int16(-1), intmax('uint64'), ...
             intmin('int64')};
    for value = wrong
        for digits = {{2, 6}, {4, 3}, {[2 4 8]}, {[7 9]}}
            v = ones(30, 40, class(value{1}));
            v([777 1000]) = value{1};
            message = assert_error('digitrev:badValue', 1, 'digitrevint', v, digits{1}{:});
            assert(~isempty(strfind(message, 'V(777) is')), 'got: %s', message);
        end
    end
    for v = {true, 'a', {1}, struct('a', 1), 1i, complex(1, 0), sparse(1), @sin, Boxed(1)}
        assert_error('digitrev:badValue', 1, 'digitrevint', v{1}, 2, 8);
    end
end

function digits_beyond_the_class(~)
    for call = {{uint8([]), 2, 9}, {0, 2, 1e300}, {uint64(0), 2^65, 1}, {uint64(0), [2^64 2]}, ...
                {uint64(0), 1e300, 1}, {0, 2^64, 1}, {uint64(0), repmat(2, 1, 4096)}}
        assert_error('digitrev:inexact', 1, 'digitrevint', call{1}{:});
    end
end

function large_arrays(~)
    % Past the size where threads begin.
    v = 0:2^21 - 1;
    assert_same(digitrevint(v, 2, 21), dfp(0, 2^21));
    assert_same(digitrevint(uint32(0:3^13 - 1), 3, 13), vdro(3^13, 3, 'uint32') - 1);
    v(end - 1) = 0.5;
    message = assert_error('digitrev:badValue', 1, 'digitrevint', v, 2, 21);
    assert(~isempty(strfind(message, 'V(2097151) is 0.5')), 'got: %s', message);
end

function significant_digits(~)
    reversed = @(v, r) digitrevint(v, r, 'significant');
    assert_same(reversed([8549 120 7 0 -0], 10), [9458 21 7 0 0]);
    assert_same(reversed(uint32([1 2; 6 13]), int8(2)), uint32([1 1; 3 11]));
    assert_same(reversed(zeros(0, 3, 'int8'), 3), zeros(0, 3, 'int8'));
    top = intmax('uint64');
    assert_same([reversed(top, 2^64), reversed(top, 1e300), reversed(top, top)], [top, top, 1]);
    for value = {0.5, -0.5, NaN, Inf, -Inf, 2^53 + 2, -2^53 - 2, single(2^24 + 2), ...
                 -single(2^24 + 2)}
        message = assert_error('digitrev:badValue', 1, 'digitrevint', [1, value{1}], 10, ...
                               'significant');
        assert(~isempty(strfind(message, 'V(2) is')), 'got: %s', message);
    end
end

function significant_digits_to_the_end_of_each_class(~)
    % A logarithm miscounts the digits beside a power. Those numbers reverse to themselves, or to 1.
    for name = numeric_classes()
        limit = uint64(exact_limit(name{1}));
        for radix = uint64([2 3 10 37])
            [power, k] = deal(radix, 1);
            while power <= quotient(limit - 1, radix)
                [power, k] = deal(power * radix, k + 1);
                v = cast([power - 1, power, power + 1], name{1});
                assert_same(digitrevint(v, radix, 'significant'), [v(1), 1, v(3)]);
                v = cast(power - 1 - uint64(0.3 * double(power) * rand(1, 4)), name{1});
                assert_same(digitrevint(v, radix, 'significant'), ...
                            naive_reversed(v, repmat(radix, 1, k)));
            end
        end
        assert(digitrevint(exact_limit(name{1}), 2, 'significant') == ...
               max(1, limit * double(isinteger(exact_limit(name{1})))));
    end
    % The reversals of these are 2^53 and one more.
    assert_same(digitrevint(2990474529917009, 10, 'significant'), 2^53);
    assert_error('digitrev:inexact', 1, 'digitrevint', 3990474529917009, 10, 'significant');
end

function minus_signs(~)
    reversed = @(v, r) digitrevint(v, r, 'significant');
    assert_same(reversed([-123 0; 45 -10], 10), [-321 0; 54 -1]);
    for v = {intmin('int8'), intmin('int16'), intmin('int32'), intmin('int64'), -2^53, ...
             single(-2^24)}
        % The lowest number is a power of 2, and the next is all 1s.
        assert_same(reversed([v{1}, v{1} + 1], 2), [-1, v{1} + 1]);
        assert_same(reversed(v{1}, 1e300), v{1});
    end
    % A double would round this one.
    odd = int64(2^62) + 3;
    assert_same(reversed([odd, -odd], 2), int64([1 -1]) * (int64(3 * 2^61) + 1));
    % In radix 14, 37 is 2 9, and 128 is 9 2. An int8 holds -128, but not 128 or -142.
    assert_same(reversed(int8(-37), 14), int8(-128));
    assert_error('digitrev:inexact', 1, 'digitrevint', int8(37), 14, 'significant');
    message = assert_error('digitrev:inexact', 1, 'digitrevint', int8(-38), 14, 'significant');
    assert(has(message, 'V(1) is -38, whose reversal is -142,'), 'got: %s', message);
    assert_same(reversed(-2990474529917009, 10), -2^53);
    assert_error('digitrev:inexact', 1, 'digitrevint', -3990474529917009, 10, 'significant');
end

function q = quotient(a, b)
    % Rounded down, in uint64. Octave 6's idivide may round 64 bits up.
    q = (a - mod(a, b)) / b;
end
