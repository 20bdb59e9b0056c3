function tests = test_indices()
    tests = {@dfp_at_every_size, @dfp_keeps_the_class_of_its_start, @dfp_to_the_ends_of_a_class, ...
             @vdro_at_any_radix, @vdro_in_every_class, @lengths_of_every_class};
end

function dfp_at_every_size(~)
    for k = 0:20
        assert_same(dfp(-5, 2^k), naive_index(repmat(2, 1, k)) - 6);
    end
    assert_same(dfp(1e300, 1), 1e300);
    assert_same(dfp(single(2^100), 1), single(2^100));
end

function dfp_keeps_the_class_of_its_start(~)
    for name = numeric_classes()
        assert_same(dfp(cast(3, name{1}), 8), cast([3 7 5 9 4 8 6 10], name{1}));
    end
end

function dfp_to_the_ends_of_a_class(~)
    for name = numeric_classes()
        highest = exact_limit(name{1});
        if isinteger(highest)
            lowest = intmin(name{1});
        else
            lowest = -highest;
            assert_error('digitrev:inexact', 1, 'dfp', lowest - 2, 2);
        end
        assert_same(dfp(lowest, 4), lowest + cast([0 2 1 3], name{1}));
        assert_same(dfp(highest - 3, 4), highest - cast([3 1 2 0], name{1}));
        assert_error('digitrev:inexact', 1, 'dfp', highest - 2, 4);
    end
    assert_same(dfp(int8(-128), 256), int8(naive_index(repmat(2, 1, 8)) - 129));
    assert_error('digitrev:inexact', 1, 'dfp', uint8(1), 256);
    assert_error('digitrev:inexact', 1, 'dfp', 2^53, 4);
end

function vdro_at_any_radix(~)
    for radices = {[3 3 3 3], repmat(7, 1, 7), [10 10 10], [37 37 37], [1000 1000], 100003}
        assert_same(vdro(prod(radices{1}), radices{1}(1)), naive_index(radices{1}));
    end
    for radices = {[2 3], [4 2 3 3 5], [2 10007], [10007 2], [6 35 143]}
        assert_same(vdro(prod(radices{1}), radices{1}), naive_index(radices{1}));
    end
    assert_same(vdro(1, 7), 1);
end

function vdro_in_every_class(~)
    for name = numeric_classes()
        assert_same(vdro(125, 5, name{1}), cast(naive_index([5 5 5]), name{1}));
    end
    assert_same(vdro(255, [3 5 17], 'uint8'), uint8(naive_index([3 5 17])));
    assert_error('digitrev:inexact', 1, 'vdro', 256, 2, 'uint8');
    assert_error('digitrev:inexact', 1, 'vdro', 2^25, 2, 'single');
end

function lengths_of_every_class(~)
    for name = numeric_classes()
        assert_same(vdro(cast(9, name{1}), cast(3, name{1})), [1 4 7 2 5 8 3 6 9]);
        assert_same(dfp(0, cast(4, name{1})), [0 2 1 3]);
        assert_same(mkFPerm(cast(4, name{1})), [1 3 2 4]);
    end
end
