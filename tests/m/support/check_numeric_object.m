function check_numeric_object(make)
    % An object from MAKE is taken by its value, wherever its class does not matter.
    assert_same(digitrevorder(0:8, make(3)), [0 3 6 1 4 7 2 5 8]);
    assert_same(digitrev(0:5, make([2 3]), make(2)), [0 3 1 4 2 5]);
    assert_same(vdro(make(4), make(2)), [1 3 2 4]);
    assert_error('signal:digitrevorder:MustBePosInteger', 1, 'digitrevorder', 1:4, make(2.5));
    assert_error('digitrev:badStart', 1, 'dfp', make(1), 4);
end
