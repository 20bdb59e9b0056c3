function tests = oct_gateway()
    % What only the OCT gateway does. See also names.m.
    tests = {@ignored_output, @when_the_result_is_left_out, ...
             @no_memory_beyond_the_outputs, @strings_keep_their_quotes};
end

function ignored_output(~)
    expected = [1 3 2 4];
    [~, i] = bitrevorder(5:8);
    assert_same(i, expected);
    [y, ~] = bitrevorder(5:8);
    assert_same(y, expected + 4);

    % The ~ of an outer call is not ours.
    [~, i] = sort(bitrevorder(5:8));
    assert_same(i, expected);
    [~, i] = bitrevorder(bitrevorder({5, 6, 7, 8}));
    assert_same(i, expected);
    [~, i] = cellfun(@(x) bitrevorder(x), {5, 6});
    assert_same(i, [1 1]);
    [~, y] = swapped(5:8);
    assert_same(y, expected + 4);
    [~, i] = bitrevorder(Boxed(5:8));
    assert_same(i, expected);
end

function when_the_result_is_left_out(~)
    % The refusal says how much memory was wanted: 8192 GiB for each output.
    [x, f, call] = deal(1:2^40, @(x) bitrevorder(x), '[~, i] = bitrevorder(1:2^40);');
    for row = {call, 1; 'evalc(call)', 1; 'evalin("base", call)', 1; 'index_alone(x)', 1
               'y = bitrevorder(x)', 1; '[y, i] = bitrevorder(x)', 2; '[y, ~] = bitrevorder(x)', 2
               '[~, i] = f(x)', 2; '[~, i] = feval(@bitrevorder, x)', 2; '[~, i] = cellfun(@bitrevorder, {x})', 2}'
        fail(row{1}, sprintf('needs %d.0 GiB', 8192 * row{2}));
    end
end

function [i, y] = swapped(x)
    [y, i] = bitrevorder(x);
end

function no_memory_beyond_the_outputs(~)
    N = 2^23;
    x = rand(N, 1);
    square = reshape(x, 2^11, []);
    allowed = (8 * N + 4 * 2^20 * min(nproc(), 21)) / 1024;
    for call = {@() bitrevorder(x), @() index_alone(x), @() index_alone_in_eval(x), ...
                @() bitrevorder(N:-1:1), ...
                @() digitrev(square, 2, [1 2]), @() vdro(N, 2)}
        [kib, y] = peak_growth(call{1});
        assert(numel(y) == N && kib <= allowed, func2str(call{1}));
    end
end

function i = index_alone(x)
    [~, i] = bitrevorder(x);
end

function i = index_alone_in_eval(x)
    eval('[~, i] = bitrevorder(x);');
end

function strings_keep_their_quotes(~)
    assert(is_dq_string(bitrevorder(eval('"abcd"'))) && is_sq_string(bitrevorder('abcd')));
end
