function tests = test_errors()
    tests = {@wrong_values_in_every_argument, @wrong_arrays, @wrong_counts, @wrong_lengths, ...
             @wrong_dimensions, @messages_say_what_would_work, @sparse_values_are_called_so, ...
             @absurd_sizes, @absurd_sizes_are_counted, @each_side_of_a_limit, @the_private_call};
end

function wrong_values_in_every_argument(~)
    [low, list] = deal({0, -0, -2, int8(-2)}, {[2 2], [2; 2]});
    % A good call, the argument to spoil, the error, and what else is wrong there.
    slots = {{'digitrevorder', 1:4, 2}, 2, 'signal:digitrevorder:MustBePosInteger', [low, list, {1}]
             {'digitrev', 1:4, 2, 2}, 2, 'digitrev:badRadix', [low, {1, [4 1]}]
             {'digitrev', [], 2}, 2, 'digitrev:badRadix', [low, {1}]
             {'digitrev', 1:4, 2, 2}, 3, 'digitrev:badDimension', [low, list, {[1 0]}]
             {'digitrevint', 1, 2, 3}, 2, 'digitrev:badRadix', [low, list, {1}]
             {'digitrevint', 1, [2 3]}, 2, 'digitrev:badRadix', [low, {1, [4 1]}]
             {'digitrevint', 1, 2, 3}, 3, 'digitrev:badDigitCount', [list, {-2, int8(-2)}]
             {'digitrevint', 1, 2, 'significant'}, 2, 'digitrev:badRadix', [low, list, {1}]
             {'digitrevint', 1, 2, 'significant'}, 3, 'digitrev:badDigitCount', ...
             {'Significant', 'sig', 'significant ', ('significant')', {'significant'}}
             {'dfp', 1, 4}, 1, 'digitrev:badStart', list
             {'dfp', 1, 4}, 2, 'digitrev:badLength', [low, list]
             {'vdro', 4, 2}, 1, 'digitrev:badLength', [low, list]
             {'vdro', 4, 2}, 2, 'digitrev:badRadix', [low, {1, [4 1]}]
             {'vdro', 4, 2, 'int8'}, 3, 'digitrev:badClass', ...
             {8, 'logical', 'char', 'Double', 'int', ['in'; 't8'], ('int8')', {'int8'}, '%s%n'}
             {'mkCAPF', 4}, 1, 'digitrev:badLength', [low, list, {1}]
             {'mkFPerm', 4}, 1, 'digitrev:badLength', [low, list]};
    for k = 1:size(slots, 1)
        [call, position, identifier, also_wrong] = slots{k, :};
        good = feval(call{:});
        values = [wrong_numbers(), also_wrong];
        for v = 1:numel(values)
            spoiled = call;
            spoiled{1 + position} = values{v};
            assert_error(identifier, 1, spoiled{:});
        end
        assert_same(feval(call{:}), good);
    end
end

function wrong_arrays(~)
    for x = {@sin, containers.Map({1, 2}, {3, 4})}
        assert_error('digitrev:notArray', 1, 'bitrevorder', x{1});
        assert_error('digitrev:notArray', 2, 'digitrevorder', x{1}, 2);
        assert_error('digitrev:notArray', 1, 'digitrev', x{1}, 2, 1);
    end
end

function wrong_counts(build)
    identifiers = repmat({'Octave:invalid-fun-call'}, 1, 3);
    if build.is_mex
        identifiers = {'MATLAB:minrhs', 'MATLAB:TooManyInputs', 'MATLAB:TooManyOutputs'};
    end
    % The fewest inputs, the most inputs and the most outputs.
    limits = {'bitrevorder', 1, 1, 2; 'digitrevorder', 2, 2, 2; 'digitrev', 2, 3, 2
              'dfp', 2, 2, 1; 'vdro', 2, 3, 1; 'mkCAPF', 1, 1, 1; 'mkFPerm', 1, 1, 1
              'digitrevint', 2, 3, 1};
    assert(isempty(setxor(limits(:, 1), public_functions())), 'test:setup', 'a row is missing');
    twos = repmat({2}, 1, 9);
    for k = 1:size(limits, 1)
        [name, fewest, most, outputs] = limits{k, :};
        for count = 0:fewest - 1
            assert_error(identifiers{1}, 1, name, twos{1:count});
        end
        assert_error(identifiers{2}, 1, name, twos{1:most + 1});
        assert_error(identifiers{2}, 1, name, twos{:});
        assert_error(identifiers{3}, outputs + 1, name, twos{1:fewest});
    end
end

function wrong_lengths(~)
    toolbox = 'signal:digitrevorder:MustBeInteger';
    for x = {1:3, ones(6, 4), ones(1, 1, 5), cell(1, 7), sparse(9, 1), 'abc'}
        assert_error(toolbox, 1, 'bitrevorder', x{1});
        assert_error(toolbox, 2, 'digitrevorder', x{1}, 4);
        assert_error('digitrev:lengthMismatch', 1, 'digitrev', x{1}, 2);
    end
    % A logarithm cannot tell these from their neighbours.
    for call = {{'vdro', 3^33 + 1, 3}, {'dfp', 0, 2^52 - 1}, {'dfp', 0, uint64(2^62) + 1}, ...
                {'vdro', 12, [2 3]}, {'vdro', 1, [2 2]}, {'vdro', 4, repmat(2, 1, 66)}, ...
                {'vdro', 4, [2^32, 2^32, 4]}, {'mkCAPF', 6}, {'mkFPerm', 6}}
        assert_error('digitrev:lengthMismatch', 1, call{1}{:});
    end
end

function wrong_dimensions(~)
    assert_error('digitrev:badDimension', 1, 'digitrev', ones(4), 2, [1 2 1]);
    assert_error('digitrev:noSingleIndex', 2, 'digitrev', ones(4), 2, [1 2]);
    assert_error('digitrev:lengthMismatch', 1, 'digitrev', ones(4, 3), 2, [1 2]);
end

function messages_say_what_would_work(~)
    or_the_word = 'or ''significant'' to reverse each number without leading zeros';
    too_narrow = ['but uint8 holds every whole number only from 0 to 255; ' ...
                  'use the class uint16 or, to keep uint8, use '];
    cases = {'signal:digitrevorder:MustBeInteger', {'digitrevorder', 1:80, 3}, ...
             ['X has length 80, which is not a power of 3 (nearest: 27 and 81); for an FFT ' ...
              'with mixed radices, list them in R and use digitrev(X, R)']
             'digitrev:lengthMismatch', {'digitrev', ones(2, 7), [2 3], 2}, ...
             'X has length 7 along dimension 2, but R is [2 3], whose product is 6'
             'digitrev:badRadix', {'vdro', 8, [2 2.5]}, ...
             'R contains 2.5, but must be a real whole number of at least 2, or a vector of them'
             'digitrev:badValue', {'digitrevint', [1 256], 2, 8}, ...
             'V(2) is 256, but must be a whole number from 0 to 255'
             'digitrev:badDigitCount', {'digitrevint', 234, 2}, ...
             ['R is the single radix 2, so it needs the number of digits K, ' or_the_word]
             'digitrev:badDigitCount', {'digitrevint', 234, 2, 'own'}, ...
             ['K is the text ''own'', but must be the number of digits, ' or_the_word]
             'digitrev:inexact', {'digitrevint', uint8([1 199]), 10, 'significant'}, ...
             ['V(2) is 199, whose reversal is 991, ' too_narrow 'values with fewer digits']
             'digitrev:inexact', {'digitrevint', uint8(1), 2, 9}, ...
             ['R is 2 and K is 9, ' too_narrow 'fewer or smaller digits']
             'digitrev:badStart', {'dfp', {1}, 8}, ...
             'B is a 1x1 cell, but must be one real whole number'
             'digitrev:inexact', {'dfp', uint8(1), 256}, ...
             ['B is 1 and N is 256, ' too_narrow 'a B and an N whose results stay in that range']};
    for k = 1:size(cases, 1)
        [identifier, call, text] = cases{k, :};
        message = assert_error(identifier, 1, call{:});
        assert(strcmp(strtrim(message), [call{1} ': ' text]), 'got: %s', message);
    end
end

function sparse_values_are_called_so(~)
    cases = {'badValue', {'digitrevint', sparse([1 0 3]), 2, 3}, 'V is a 1x3 sparse double,'
             'badValue', {'digitrevint', sparse(true), 2, 3}, 'V is a 1x1 sparse logical,'
             'badRadix', {'vdro', 4, sparse(2i)}, 'R is a 1x1 sparse complex double,'
             'badRadix', {'vdro', 4, sparse(2, 2)}, 'R is a 2x2 sparse double,'
             'badRadix', {'vdro', 4, sparse(1, 5000)}, 'R is a 1x5000 sparse double,'
             'badLength', {'vdro', sparse(2.5), 2}, 'N is sparse(2.5),'
             'badStart', {'dfp', sparse([1 2]), 2}, 'B is sparse([1 2]),'
             'badClass', {'vdro', 4, 2, sparse(true)}, 'CLASS is a 1x1 sparse logical,'
             'lengthMismatch', {'vdro', 4, sparse([2 3])}, 'R is sparse([2 3]),'};
    for k = 1:size(cases, 1)
        [identifier, call, text] = cases{k, :};
        message = assert_error(['digitrev:' identifier], 1, call{:});
        assert(~isempty(strfind(message, text)), 'got: %s', message);
    end
end

function each_side_of_a_limit(~)
    assert_same(digitrev(1:4, 2, 1:4096), [1 3 2 4]);
    [sixteen, text] = deal(repmat(2, 1, 16), repmat('a', 1, 16));
    cases = {'badDimension', {'digitrev', 1:4, 2, 1:4097}, 'a short vector'
             'lengthMismatch', {'vdro', 4, repmat(2, 1, 4096)}, 'whose product is Inf'
             'badRadix', {'vdro', 4, repmat(2, 1, 4097)}, 'a short vector'
             'lengthMismatch', {'vdro', 4, sparse(repmat(2, 1, 4096))}, 'whose product is Inf'
             'lengthMismatch', {'vdro', intmax('uint64') - 1, 2}, 'not a power'
             'tooLarge', {'vdro', intmax('uint64'), 2}, 'more than any memory'
             'lengthMismatch', {'vdro', 4, sixteen}, ['R is ' mat2str(sixteen)]
             'lengthMismatch', {'vdro', 4, [sixteen 2]}, 'R is a 1x17 double'
             'badClass', {'vdro', 4, 2, text}, text
             'badClass', {'vdro', 4, 2, [text 'a']}, 'a 1x17 char'
             'badRadix', {'vdro', 4, 2 * ones(1, 2, 2)}, 'a 1x2x2 double'
             'inexact', {'digitrevint', uint64(0), 2^64, 2}, 'fewer or smaller digits'
             'badValue', {'digitrevint', uint64(1), 2^64, 0}, 'from 0 to 0'
             'tooLarge', {'digitrev', Boxed(1, repmat(2, 1, 65)), 2, 1:65}, 'more than any memory'};
    for row = cases'
        message = assert_error(['digitrev:' row{1}], 1, row{2}{:});
        assert(~isempty(strfind(message, row{3})), 'got: %s', message);
    end
end

function the_private_call(build)
    assert(~isempty(regexp(char(vdro('-about')), '^[\d.]+ \w+$', 'once')));
    identifiers = {'Octave:invalid-fun-call', 'MATLAB:minrhs'};
    for call = {{1, 'vdro', '-abou'}, {1, 'dfp', '-about'}, {2, 'vdro', '-about'}}
        assert_error(identifiers{1 + build.is_mex}, call{1}{:});
    end
    assert_error('digitrev:badLength', 1, 'vdro', '-about', 2);
end

function absurd_sizes_are_counted(~)
    % The check of memory adds up the result, the index, and the subscripts that the host is given.
    x = sparse(2^40, 1);
    for row = {1, {'bitrevorder', x}, 8192; 2, {'bitrevorder', x}, 16384
               1, {'dfp', uint64(0), 2^41}, 16384}'
        message = assert_error('digitrev:tooLarge', row{1}, row{2}{:});
        assert(~isempty(strfind(message, sprintf('needs %d.0 GiB', row{3}))), 'got: %s', message);
    end
end

function absurd_sizes(build)
    cases = {'digitrev:tooLarge', {'dfp', 1, 2^40}
             'digitrev:tooLarge', {'dfp', 1, 1e300}
             'digitrev:inexact', {'vdro', 2^62, 2}
             'digitrev:tooLarge', {'vdro', 2^62, 2, 'uint64'}
             'digitrev:tooLarge', {'mkCAPF', 2^63}
             'digitrev:tooLarge', {'mkFPerm', 2^40}
             'digitrev:tooLarge', {'bitrevorder', sparse(2^40, 1)}
             'digitrev:lengthMismatch', {'vdro', 8, 1e300}
             'signal:digitrevorder:MustBeInteger', {'digitrevorder', 1:8, 1e300}};
    if build.in_octave
        % MATLAB itself refuses to make these arguments.
        cases(end + 1, :) = {'digitrev:tooLarge', {'bitrevorder', 1:2^40}};
        cases(end + 1, :) = {'digitrev:tooLarge', {'digitrevint', 1:2^40, 2, 41}};
        cases(end + 1, :) = {'digitrev:badRadix', {'digitrev', 1:8, 2:2^40}};
    end
    for k = 1:size(cases, 1)
        started = tic();
        assert_error(cases{k, 1}, 1, cases{k, 2}{:});
        assert(build.is_any_host || toc(started) < 1);
    end
    assert_same(dfp(0, 4), [0 2 1 3]);
end
