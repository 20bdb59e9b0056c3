function tests = test_advice()
    % Each refusal's advice is taken from its message and followed.
    tests = {@signed_words, @sparse_values, @wider_classes, @no_class_where_none_would_do, ...
             @nearest_lengths, @forms_of_a_call, @class_names, @lists_padded_with_ones, ...
             @a_list_for_one_radix, @minus_signs, @fewer_digits, @twos_complement, ...
             @bits_as_a_vector, @lengths_of_mixed_radices, @a_class_that_would_change_the_values};
end

function advice = advice_for(identifier, pattern, varargin)
    message = strtrim(assert_error(identifier, 1, varargin{:}));
    advice = regexp(message, pattern, 'tokens', 'once');
    assert(~isempty(advice), 'no such advice in: %s', message);
end

function y = following(identifier, V, R, K)
    % The advice is a call in terms of these names.
    call = {'digitrevint', V, R};
    if nargin > 3
        call{end + 1} = K;
    end
    advice = advice_for(identifier, '.* use (.*)$', call{:});
    y = eval(advice{1});
end

function signed_words(~)
    inexact = 'digitrev:inexact';
    for row = {'int8', 8; 'int16', 16; 'int32', 32; 'int64', 64}'
        [lowest, highest] = deal(intmin(row{1}), intmax(row{1}));
        assert_same(following(inexact, [lowest, highest, 1, -2], 2, row{2}), ...
                    [1, -2, lowest, highest]);
    end
    assert_same(following(inexact, int8([1 -1; 2 -128]), 2, 8), int8([-128 -1; 64 1]));
    assert_same(following(inexact, int8([1; -2]), [16 16]), int8([16; -17]));
end

function minus_signs(~)
    % Each class at both ends of the most decimal digits that it holds.
    bad = 'digitrev:badValue';
    for row = {'int8', 2; 'int16', 4; 'int32', 9; 'int64', 18; 'single', 7; 'double', 15}'
        k = row{2};
        largest = cast(10, row{1})^k - 1;
        V = [-largest, 1 - largest, 0, largest];
        advice_for(bad, 'reverse (abs\(V\), and multiply the result by sign)', ...
                   'digitrevint', V, 10, k);
        assert_same(digitrevint(abs(V), 10, k) .* sign(V), ...
                    [-largest, cast(10, row{1})^(k - 1) - largest, 0, largest]);
    end
    % ABS would saturate in the first, and would not mend the others.
    for call = {{int8(-128), 128, 1}, {[-1 0.5], 10, 3}, {-1000, 10, 3}}
        advice_for(bad, '(from 0 to \d+)$', 'digitrevint', call{1}{:});
    end
end

function twos_complement(~)
    bad = 'digitrev:badValue';
    assert_same(following(bad, int16([-3 -2048 4095]), 2, 12), [3071 1 4095]);
    assert_same(following(bad, -2, [2 2 2]), 3);
    % The lowest and the highest word of the most bits that each class takes, and of 53 and 54.
    for row = {'int8', 7; 'int16', 15; 'int32', 31; 'single', 24; 'double', 53; 'int64', 53
               'int64', 54; 'int64', 63}'
        half = cast(2^(row{2} - 1), row{1});
        ones_only = half - 1 + half;
        y = following(bad, [-half, -2, -1, ones_only], 2, row{2});
        assert(isequal(int64(y), int64([1, half - 1, ones_only, ones_only])));
    end
    % These are no words of that many bits.
    for call = {{-2049, 2, 12}, {[-1 4096], 2, 12}, {-1, 2, 0}}
        advice_for(bad, '(from 0 to \d+)$', 'digitrevint', call{1}{:});
    end
end

function bits_as_a_vector(~)
    bad = 'digitrev:badValue';
    assert_same(following(bad, [true true false], 2, 3), [false true true]);
    assert_same(following(bad, [true; true; false], 2, 3), [false; true; true]);
    assert_same(following(bad, dec2bin([1 6]), 2, 3), ['100'; '011']);
end

function lengths_of_mixed_radices(~)
    for row = {{'digitrevorder', 1:512, 4}, [4 4 4 4 2]; {'bitrevorder', 1:1200}, [4 4 3 5 5]}'
        [call, R, X] = deal(row{:}, row{1}{2});
        advice = advice_for('signal:digitrevorder:MustBeInteger', 'mixed .* use (.*)$', call{:});
        assert_same(eval(advice{1}), naive_index(R));
    end
end

function sparse_values(~)
    for V = {sparse([1 0 3]), sparse([true false true])}
        assert_same(digitrevint(following('digitrev:badValue', V{1}, 2, 3), 2, 3), ...
                    naive_reversed(double(full(V{1})), [2 2 2]));
    end
end

function wider_classes(~)
    wider = @(varargin) advice_for('digitrev:inexact', 'use the class (\w+)', varargin{:});
    for call = {{int8(1), 3, 5}, {int8(1), 2, 64}, {uint16(1), 10, 12}, {single(1), 2, 25}, ...
                {1, 2, 54}, {1, 2, 64}, {int64(1), 10, 19}}
        [v, r, k] = call{1}{:};
        name = wider('digitrevint', v, r, k);
        v = cast(v, name{1});
        assert_same(digitrevint(v, r, k), naive_reversed(v, repmat(r, 1, k)));
    end
    for b = {uint8(255), int8(127), single(2^24), single(-2^40), 2^53, 2^63, intmax('int64')}
        name = wider('dfp', b{1}, 4);
        start = cast(b{1}, name{1});
        assert_same(dfp(start, 4), start + cast([0 2 1 3], name{1}));
    end
    v = uint16([19999 29999]);
    name = wider('digitrevint', v, 10, 'significant');
    assert_same(digitrevint(cast(v, name{1}), 10, 'significant'), cast([99991 99992], name{1}));
    name = wider('digitrevint', int8([19 -128]), 10, 'significant');
    assert(strcmp(name{1}, 'int16'));
    name = wider('vdro', 256, 16, 'int8');
    assert_same(vdro(256, 16, name{1}), cast(naive_index([16 16]), name{1}));
end

function a_class_that_would_change_the_values(~)
    % Converting to it would round or saturate, and say nothing.
    for row = {{1, 2, 54}, 'int64 (if V has whole numbers from 0)'
               {int8(1), 2, 64}, 'uint64 (if V has no negative number)'
               {int8(1), 2, 8}, 'uint8 (if V has no negative number)'
               {int8(1), 2, 9}, 'int16'; {uint8(1), 2, 64}, 'uint64'; {single(1), 2, 25}, 'double'}'
        advice = advice_for('digitrev:inexact', 'the class (.*) or, to', 'digitrevint', row{1}{:});
        assert_same(advice{1}, row{2});
    end
    advice_for('digitrev:badValue', '(V\(2\) is 0.5)', ...
               'digitrevint', single([10000009 0.5]), 10, 'significant');
end

function no_class_where_none_would_do(~)
    for call = {{'dfp', 1e300, 2}, {'dfp', -1e300, 2}, {'dfp', intmax('uint64'), 2}}
        advice_for('digitrev:inexact', '; (use a B and an N whose)', call{1}{:});
    end
    advice_for('digitrev:inexact', '; (use a smaller N)$', 'vdro', 2^62, 2);
    for v = {intmax('uint64'), [int64(10)^18 + 99, -1]}
        advice_for('digitrev:inexact', '; (use values with fewer digits)$', ...
                   'digitrevint', v{1}, 10, 'significant');
    end
    for v = {int8(1), 1, uint64(1)}
        advice_for('digitrev:inexact', '; (use fewer or smaller digits)$', ...
                   'digitrevint', v{1}, 2, 65);
    end
end

function fewer_digits(~)
    % Smaller values would not do: 109 is refused, and 200 is not.
    advice_for('digitrev:inexact', 'to keep uint8, (use values with fewer digits)$', ...
               'digitrevint', uint8(109), 10, 'significant');
    assert_same(digitrevint(uint8([200 0:99]), 10, 'significant'), ...
                uint8([2, 0:9, naive_reversed(10:99, [10 10])]));
end

function nearest_lengths(~)
    for call = {{'vdro', 80, 3}, {'vdro', 2, 3}, {'mkCAPF', 3}, {'mkFPerm', 1000}}
        lengths = advice_for('digitrev:lengthMismatch', 'nearest: (\d+) and (\d+)', call{1}{:});
        for N = reshape(str2double(lengths), 1, [])
            assert(numel(feval(call{1}{1}, N, call{1}{3:end})) >= N - 1);
        end
    end
end

function forms_of_a_call(build)
    identifiers = {'Octave:invalid-fun-call', 'MATLAB:minrhs'};
    [X, R, DIM, B, N, CLASS, K] = deal(1:4, 2, 2, 0, 4, 'int8', 2);
    for name = public_functions()
        forms = advice_for(identifiers{1 + build.is_mex}, '; use (.*)$', name{1});
        for form = strsplit(forms{1}, ' or ')
            V = 0:3;
            R = repmat(2, 1, 1 + strcmp(form{1}, 'digitrevint(V, R)'));
            assert(~isempty(evalc(form{1})));
        end
    end
end

function lists_padded_with_ones(~)
    advised = @(varargin) char(advice_for('digitrev:badRadix', '.* use (.*)$', varargin{:}));
    for list = {[4 3 1 1], [1; 12], uint8([2 1 2 3])}
        R = list{1};
        index = naive_index(reshape(double(R(R ~= 1)), 1, []));
        assert_same(digitrev(1:12, eval(advised('digitrev', 1:12, R))), index);
        assert_same(vdro(12, eval(advised('vdro', 12, R))), index);
    end
    R = [4 3 1 1];
    assert_same(digitrevint(1, eval(advised('digitrevint', 1, R))), 3);
    assert_same(following('digitrev:badRadix', 0:11, [1 12]), 0:11);
    % Leaving out the 1s would not mend these.
    for R = {[1 1], [4 1 0], [4 1 2.5]}
        advice_for('digitrev:badRadix', '(or a vector of them)$', 'digitrev', 1:4, R{1});
    end
end

function a_list_for_one_radix(~)
    [X, R] = deal(0:5, [2 3]);
    advice = advice_for('signal:digitrevorder:MustBePosInteger', 'one radix; .* use (.*)$', ...
                        'digitrevorder', X, R);
    assert_same(eval(advice{1}), [0 3 1 4 2 5]);
    for K = {2, 'significant'}
        advice_for('digitrev:badRadix', '(must be one radix)', 'digitrevint', 5, R, K{1});
        assert_same(following('digitrev:badRadix', X, R, K{1}), [0 3 1 4 2 5]);
    end
    advice_for('digitrev:badLength', '(must be one real)', 'dfp', 0, [2 4]);
    advice_for('digitrev:badDigitCount', '(must be one real)', 'digitrevint', 0, 2, [2 4]);
    advice_for('digitrev:badStart', '(must be one real)', 'dfp', [0 1], 4);
end

function class_names(~)
    names = advice_for('digitrev:badClass', 'one of (.*)$', 'vdro', 4, 2, 'int');
    for name = eval(['{' names{1} '}'])
        assert_same(vdro(4, 2, name{1}), cast([1 3 2 4], name{1}));
    end
end
