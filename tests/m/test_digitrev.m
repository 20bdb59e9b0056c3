function tests = test_digitrev()
    tests = {@hardware_orders, @cmsis_orders, @flipped_radices_invert, @each_dimension, ...
             @several_dimensions, @dimensions_past_the_last, @empty_input, @large_arrays, ...
             @subsystems_of_a_quantum_state};
end

function hardware_orders(~)
    assert_same(digitrev(0:5, [2 3]), [0 3 1 4 2 5]);
    % Each output holds its bins' numbers, as its maker describes them, and the manual's call must
    % sort those. AMD's PG109 moves the lowest bit of a position to the top, and reverses pairs.
    bits = dec2bin(0:31);
    amd = bin2dec(bits(:, [5 3 4 1 2]))';
    assert_same(amd(1:5), [0 16 4 20 8]);
    assert_same(digitrev(amd, [4 4 2]), 0:31);
    % Intel's FFT IP guide of 2017 pairs a bin's bits from the lowest, and moves the top one down.
    altera(1 + bin2dec(bits(:, [4 5 2 3 1]))) = 0:31;
    assert_same(altera(1 + 17), 18);
    assert_same(digitrev(altera, [4 4 2]), 0:31);
    % Altera's older guide says that of a position's bits.
    bits = dec2bin(0:511);
    older = bin2dec(bits(:, [8 9 6 7 4 5 2 3 1]))';
    assert_same(older(1 + 260), 33);
    assert_same(digitrev(older, [2 4 4 4 4]), 0:511);
end

function cmsis_orders(~)
    % The places that Arm's armBitRevIndexTable16 swaps, in turn, to restore the natural order.
    swapped = 0:15;
    for pair = 1 + [1 8; 3 9; 2 8; 5 10; 4 8; 7 11; 6 9; 11 13; 9 12; 13 14]'
        swapped(pair) = swapped(flip(pair));
    end
    assert_same(digitrev(0:15, [2 8]), swapped);
    % arm_cfft_f32 takes a stage of 2 or 4 if it needs one, and then stages of 8.
    for bits = 4:12
        R = [2^mod(bits, 3), repmat(8, 1, floor(bits / 3))];
        R(R == 1) = [];
        x = complex(rand(2^bits, 1), rand(2^bits, 1));
        assert(norm(digitrev(unordered_fft(x, R), R) - fft(x)) < 1e-9);
    end
end

function x = unordered_fft(x, radices)
    % Decimation in frequency, in place: each stage splits every block into RADIX shorter ones.
    len = numel(x);
    for radix = radices
        turns = @(rows, period) exp(-2i * pi * (0:rows - 1)' * (0:radix - 1) / period);
        x = reshape(x, len / radix, radix, []);
        for block = 1:size(x, 3)
            x(:, :, block) = x(:, :, block) * turns(radix, radix) .* turns(len / radix, len);
        end
        len = len / radix;
    end
    x = x(:);
end

function flipped_radices_invert(~)
    radices = [4 2 3 3 5];
    x = rand(360, 2);
    assert_same(digitrev(digitrev(x, radices), flip(radices)'), x);
    assert(~isequal(digitrev(digitrev(x, radices), radices), x));
end

function subsystems_of_a_quantum_state(~)
    for sizes = {[2 2 2], [2 3 4], [5 2 3]}
        % Small whole numbers, so that the products are exact in any order.
        parts = arrayfun(@(n) {round(9 * complex(rand(n), rand(n))) + 1i}, sizes{1});
        forwards = kron(kron(parts{1}, parts{2}), parts{3});
        backwards = kron(kron(parts{3}, parts{2}), parts{1});
        assert(isequal(digitrev(forwards, sizes{1}, [1 2]), backwards));
        assert(isequal(digitrev(forwards(:, 1), sizes{1}), backwards(:, 1)));
    end
end

function each_dimension(~)
    x = rand(6, 10, 21);
    radices = {[2 3], [5 2], [3 7]};
    for dim = 1:3
        [y, i] = digitrev(x, int8(radices{dim}), uint16(dim));
        assert_same(y, naive_reorder(x, radices{dim}, dim));
        assert_same(i, naive_index(radices{dim}));
    end
    [y, i] = digitrev(x(1, :, :), [2 5]);
    assert_same(y, naive_reorder(x(1, :, :), [2 5], 2));
    assert_same(i, naive_index([2 5]));
end

function several_dimensions(build)
    for kind = array_kinds(build)
        x = sample(kind{1}, [64 32]);
        expected = x(naive_index(repmat(2, 1, 6)), naive_index(repmat(2, 1, 5)));
        assert_same(digitrev(x, 2, [1 2]), expected);
        assert_same(digitrev(x, 2, [2; 7; 1]), expected);
    end
    x = rand(6, 5, 6);
    assert_same(digitrev(x, [3 2], [1 3]), x(naive_index([3 2]), :, naive_index([3 2])));
end

function dimensions_past_the_last(~)
    for x = {magic(3), {1, 2, 3}, sparse(magic(3))}
        for dim = [3, 2^40, 1e300]
            [y, i] = digitrev(x{1}, 5, dim);
            assert_same(y, x{1});
            assert_same(i, 1);
        end
    end
    assert_error('digitrev:lengthMismatch', 1, 'digitrev', 1:6, [2 3], 3);
end

function empty_input(~)
    for x = {[], zeros(3, 0, 2), single(zeros(0, 5)), '', {}, sparse(0, 3), ...
             struct('a', {})}
        [y, i] = digitrev(x{1}, [2 3]);
        assert_same(y, x{1});
        assert_same(i, zeros(1, 0));
        assert_same(digitrev(x{1}, 2, [1 2]), x{1});
    end
end

function large_arrays(~)
    % Past the sizes where threads, prefetching and streaming begin.
    cases = {'double', [2^21 1], repmat(2, 1, 21), 1
             'complex double', [3 3^11], repmat(3, 1, 11), 2
             'single', [8 2^19], [2 2 2], 1
             'int16', [2^22 2], repmat(4, 1, 11), 1};
    for k = 1:size(cases, 1)
        [kind, shape, radices, dim] = cases{k, :};
        x = sample(kind, shape);
        [y, i] = digitrev(x, radices, dim);
        assert_same(y, naive_reorder(x, radices, dim));
        assert_same(i, naive_index(radices));
    end
end
