function tests = test_arrays()
    tests = {@every_kind_and_shape, @moved_bit_for_bit, @input_is_never_changed, ...
             @zero_imaginary_parts, @sparse_stays_sparse, @ranges, @special_matrices, ...
             @one_length_again_and_again};
end

function every_kind_and_shape(build)
    shapes = {[64 1], 1; [1 64], 2; [64 3], 1; [1 64 3], 2; [1 1 64], 3; [64 2 1 3], 1};
    for kind = array_kinds(build)
        for s = 1:size(shapes, 1)
            [shape, dim] = shapes{s, :};
            if numel(shape) == 2 || isempty(strfind(kind{1}, 'sparse'))
                x = sample(kind{1}, shape);
                assert_same(bitrevorder(x), naive_reorder(x, [2 2 2 2 2 2], dim));
                assert_same(digitrevorder(x, 4), naive_reorder(x, [4 4 4], dim));
            end
        end
    end
end

function moved_bit_for_bit(~)
    for name = {'double', 'single'}
        % Setting the top bits makes NaNs, quiet and signalling, with random payloads.
        words = bitor(sample('uint32', [2048 1]), uint32(hex2dec('7ff00000')));
        words(2:4:end) = bitand(words(2:4:end), uint32(hex2dec('ffb7ffff')));
        x = typecast(words, name{1});
        x(1:3) = [-0, Inf, realmin(name{1}) / 4];
        i = naive_index(repmat(2, 1, log2(numel(x))));
        assert_same(bitrevorder(x), x(i));
        z = complex(x, flipud(x));
        assert_same(bitrevorder(z), z(i));
    end
end

function zero_imaginary_parts(~)
    % As with indexing, the result is real if all of them are zero, and only then.
    for parts = [0 0 0 0; -0 0 0 -0; 1 0 0 0; 0 0 0 1; 0 NaN 0 0]'
        x = complex((1:4)', parts);
        assert_same(bitrevorder(x), x([1 3 2 4]));
    end
end

function input_is_never_changed(~)
    x = complex(rand(256, 2), 1);
    [shared, copy] = deal(x, x + 0);
    y = bitrevorder(x);
    same = digitrev(x, 2, 3);
    % Writing to a result that shared its elements would show in X.
    y(1) = 7;
    same(2) = 8;
    assert_same(x, copy);
    assert_same(shared, copy);
end

function sparse_stays_sparse(~)
    n = 2^20;
    x = sparse([2 n], [3 1], [10 20], n, n);
    assert_same(find_all(bitrevorder(x)), [n, 1, 20; n / 2 + 1, 3, 10]);
    assert_same(find_all(digitrev(x, 2, [1 2])), [n, 1, 20; n / 2 + 1, n / 4 + 1, 10]);
end

function entries = find_all(x)
    assert(issparse(x));
    [row, column, value] = find(x);
    entries = [row, column, value];
end

function ranges(~)
    % Octave keeps these as three numbers, which the OCT gateway does not write out.
    i = naive_index([2 2 2 2]);
    for x = {0:15, 1:16, -8:7, 15:-1:0, 3:7:108, -0:15, -15:-0, 0:0.1:1.5, 0.5:15.5, ...
             2^53 - 15:2^53, 2^60:2^10:2^60 + 15 * 2^10, 0:15.5, ...
             2^53 - 7:2^53 + 8, -2^53 - 8:-2^53 + 7, ...
             2^52 - 15:2^52, 2^52 - 14:2^52 + 1, -2^52:-2^52 + 15, -2^52 - 1:-2^52 + 14, ...
             -2^52:2^49:2^52 - 2^49, 0:1.5:22.5, -2^53 + 1:2^50 + 1:2^53 - 2^49}
        assert_same(bitrevorder(x{1}), x{1}(i));
        assert_same(digitrev(x{1}, 2, 1), x{1}(1:16));
    end
end

function special_matrices(~)
    % Octave stores these without their zeros.
    identity = eye(4);
    for x = {identity, diag([1 2 3 4i]), diag(single([1 2 3 4i])), 1i * eye(4, 1), ...
             identity(:, [2 1 4 3])}
        assert_same(full(bitrevorder(x{1})), naive_reorder(full(x{1}), [2 2], 1));
    end
end

function one_length_again_and_again(~)
    % Beyond 64 KiB the library tries each of its routes within the first 40 calls of a length.
    R = [4, repmat(2, 1, 13)];
    [x, i] = deal(noise(prod(R)), naive_index(R));
    for kind = {single(real(x)), real(x), x}
        expected = kind{1}(i);
        for call = 1:40
            assert_same(digitrev(kind{1}, R), expected);
        end
    end
end
