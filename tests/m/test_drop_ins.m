function tests = test_drop_ins()
    tests = {@known_orders, @agree_with_the_toolbox, @lengths_that_logarithms_get_wrong, ...
             @every_power_of_every_radix, @radices_of_every_class, @index_shapes, @empty_input, ...
             @index_of_an_empty_matrix, @empty_matrix_beside_the_toolbox};
end

function known_orders(~)
    assert_same(bitrevorder(0:7), [0 4 2 6 1 5 3 7]);
    assert_same(digitrevorder(0:8, 3), [0 3 6 1 4 7 2 5 8]);
    assert_same(digitrevorder(1:81, 3), naive_index([3 3 3 3]));
end

function agree_with_the_toolbox(build)
    calls = {{'digitrevorder', 1:81, 3}, {'digitrevorder', 1:27, 3}, ...
             {'digitrevorder', 1:7^7, 7}, {'digitrevorder', 5, 36}, {'bitrevorder', 5}, ...
             {'bitrevorder', complex(1:4, 0)}, {'bitrevorder', complex(single(1), 0)}};
    for kind = array_kinds(build)
        calls = [calls, {{'bitrevorder', sample(kind{1}, [1 1024])}, ...
                         {'digitrevorder', sample(kind{1}, [81 1]), 3}}];
    end
    compare_with_toolbox(build, calls, @all);
end

function lengths_that_logarithms_get_wrong(build)
    % All those up to 2^24 that signal 1.4.3 refuses, and three that MATLAB 6.5 did.
    powers = [3 5; 3 10; 3 13; 3 15; 5 3; 5 6; 6 3; 6 6; 7 5; 8 7; 9 5; 10 3; 10 6; 17 3; 18 3
              19 5; 20 5; 22 5; 25 3; 31 3; 34 3; 36 3; 3 3; 3 4; 7 7];
    % The oracle needs seconds and a gigabyte for the longest, which a quick run leaves out.
    for power = powers(powers(:, 1).^powers(:, 2) <= 2^22 | ~build.is_quick, :)'
        expected = naive_index(repmat(power(1), 1, power(2)));
        assert(isequal(digitrevorder(uint32(1:numel(expected)), power(1)), expected));
    end
end

function every_power_of_every_radix(~)
    for radix = [2:40, 64, 100, 255, 256, 257, 1000, 65537]
        radices = [];
        while prod(radices) <= max(2^15, min(radix^2, 2^20))
            expected = naive_index(radices)';
            x = rand(size(expected));
            [y, i] = digitrevorder(x, radix);
            assert_same(i, expected);
            assert_same(y, x(expected));
            radices(end + 1) = radix;
        end
    end
end

function radices_of_every_class(~)
    radices = [cellfun(@(name) {cast(5, name)}, numeric_classes()), {sparse(5)}];
    for radix = radices
        [y, i] = digitrevorder((1:625)', radix{1});
        assert_same(y, naive_index([5 5 5 5])');
        assert_same(i, y);
    end
end

function index_shapes(build)
    for shape = {[8 1], [8 3], [1 8 3], [1 1 8]}
        [~, i] = bitrevorder(ones(shape{1}));
        assert_same(i, [1 5 3 7 2 6 4 8]');
    end
    [~, i] = bitrevorder(ones(1, 4));
    if build.is_mex
        assert_same(i, [1; 3; 2; 4]);
    else
        assert_same(i, [1 3 2 4]);
    end
end

function empty_input(build)
    for x = {[], zeros(1, 0), int8(zeros(4, 0)), '', cell(0, 3), sparse(0, 0)}
        if build.is_mex
            [y, i] = digitrevorder(x{1}, 3);
            assert_same(y, x{1});
            assert_same(i, []);
            assert_same(bitrevorder(x{1}), x{1});
        else
            assert_error('digitrev:emptyInput', 1, 'bitrevorder', x{1});
            assert_error('digitrev:emptyInput', 2, 'digitrevorder', x{1}, 3);
        end
    end
end

function index_of_an_empty_matrix(build)
    for x = {zeros(4, 0), cell(4, 0), sparse(4, 0), zeros(1, 4, 0), Boxed(zeros(4, 0))}
        if build.is_mex
            [y, i] = bitrevorder(x{1});
            assert(isequal(size(y), size(x{1})));
            assert_same(i, [1; 3; 2; 4]);
            [~, i] = digitrevorder(x{1}, 4);
            assert_same(i, (1:4)');
        else
            assert_error('digitrev:emptyInput', 2, 'bitrevorder', x{1});
        end
    end
end

function empty_matrix_beside_the_toolbox(build)
    % signal refuses it.
    needs(build.is_mex && ~build.knows_toolbox, 'MATLAB''s toolbox');
    compare_with_toolbox(build, {{'bitrevorder', zeros(4, 0)}}, @all);
end
