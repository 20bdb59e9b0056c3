function tests = test_objects()
    tests = {@objects_use_their_own_size_and_indexing, @any_habit_of_indexing, ...
             @counted_by_numel_alone, @sizes_of_any_numeric_class, @integer_size_in_the_toolbox, ...
             @what_is_not_indexing_is_refused, @transfer_functions};
end

function objects_use_their_own_size_and_indexing(~)
    [y, i] = bitrevorder(Boxed(int16(0:7)'));
    assert_same(unbox(y), int16([0 4 2 6 1 5 3 7])');
    assert_same(i, [1 5 3 7 2 6 4 8]');
    [~, i] = digitrev(Boxed(1:6), [2 3]);
    assert_same(i, [1 4 2 5 3 6]);
    assert_same(unbox(digitrevorder(Boxed(0:8), 3)), [0 3 6 1 4 7 2 5 8]);

    x = rand(4, 3, 8);
    expected = naive_reorder(naive_reorder(x, [2 2], 1), [2 2 2], 3);
    assert_same(unbox(digitrev(Boxed(x), 2, [3 1])), expected);
    assert_same(unbox(digitrev(Boxed(zeros(0, 3)), 2)), zeros(0, 3));

    assert_error('signal:digitrevorder:MustBeInteger', 1, 'bitrevorder', Boxed(1:6));
    for lie = {[], 4, [4 -1], [4 0.5], [NaN 1], [Inf 1], 'ab', {4, 1}, [4i 1], ...
               int8([4 -1]), single([4 0.5]), [true true]}
        assert_error('digitrev:notArray', 1, 'bitrevorder', Boxed(1:4, lie{1}));
    end
end

function any_habit_of_indexing(~)
    expected = [10 14 12 16 11 15 13 17];
    for habits = {'one', 'two', 'careless', 'careless stale uncounted', 'evaluates', ...
                  'two uncounted'}
        for call = {@bitrevorder, @(x) digitrevorder(x, 2), @(x) digitrev(x, [2 2 2])}
            assert_same(unbox(call{1}(Picky(10:17, habits{1}))), expected);
            assert_same(unbox(call{1}(Picky((10:17)', habits{1}))), expected');
        end
        assert_same(unbox(bitrevorder(Picky(5, habits{1}))), 5);
    end
    for habits = {'bare one', 'bare two', 'bare careless'}
        assert_same(bitrevorder(Picky(10:17, habits{1})), expected);
        assert_same(bitrevorder(Picky((10:17)', habits{1})), expected');
    end
    assert_same(unbox(digitrev(Picky(magic(4), 'two'), 2, 2)), naive_reorder(magic(4), [2 2], 2));
end

function counted_by_numel_alone(~)
    [y, i] = bitrevorder(Picky(5:8, 'unsized'));
    assert_same(unbox(y), [5 7 6 8]);
    assert_same(i, [1; 3; 2; 4]);
    assert_same(digitrev(Picky((0:5)', 'unsized bare one'), [2 3]), [0 3 1 4 2 5]');
    assert_error('signal:digitrevorder:MustBeInteger', 1, 'bitrevorder', Picky(1:3, 'unsized'));
    assert_error('digitrev:badDimension', 1, 'digitrev', Picky(1:4, 'unsized'), 2, 2);
end

function sizes_of_any_numeric_class(~)
    for convert = [numeric_classes(), {'sparse'}]
        for habits = {'bare', 'unsized bare'}
            assert_same(bitrevorder(Picky((5:8)', habits{1}, convert{1})), [5; 7; 6; 8]);
        end
        assert_same(unbox(digitrev(Picky(magic(4), 'two', convert{1}), 2, 2)), ...
                    naive_reorder(magic(4), [2 2], 2));
    end
end

function integer_size_in_the_toolbox(build)
    compare_with_toolbox(build, {{'bitrevorder', Picky(5:8, 'bare', 'int32')}}, @all);
end

function what_is_not_indexing_is_refused(~)
    for x = {Picky(1:4, 'one evaluates'), Picky(1:4, 'unsized evaluates'), ...
             Picky(1:4, 'unsized uncounted'), Picky((1:4)', 'unsized uncounted'), ...
             Picky(magic(4), 'careless'), Boxed(magic(4), [4 2])}
        assert_error('digitrev:notArray', 1, 'bitrevorder', x{1});
    end
end

function transfer_functions(~)
    % In Octave, loading signal has loaded the control package.
    needs_class('tf', @() tf(1, [1 1]), 'a control toolbox');
    g = @(a) tf(1, [1 a]);
    poles = @(system) cellfun(@(denominator) denominator(2), get(system, 'den'));
    assert_same(poles(bitrevorder([g(1); g(2); g(4); g(8)])), [1; 4; 2; 8]);
    assert_same(poles(digitrevorder([g(1), g(2), g(4), g(8)], 2)), [1 4 2 8]);
    assert_same(poles(bitrevorder(g(3))), 3);
end
