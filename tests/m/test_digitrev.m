function tests = test_digitrev()
    tests = {@flipped_radices_invert, @each_dimension, ...
             @several_dimensions, @dimensions_past_the_last, @empty_input, @large_arrays, ...
             @subsystems_of_a_quantum_state};
end

function flipped_radices_invert(~)
    assert_same(digitrev(0:5, [2 3]), [0 3 1 4 2 5]);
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
        [expected, index] = naive_reorder(x, radices, dim);
        assert_same(y, expected);
        assert_same(i, index);
    end
end
