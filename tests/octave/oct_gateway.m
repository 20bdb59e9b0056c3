function tests = oct_gateway()
    % What only the OCT gateway does. See also names.m.
    tests = {@stays_ahead_of_signal, @gives_way_to_a_users_own, @ignored_output, ...
             @no_memory_beyond_the_outputs, @strings_keep_their_quotes};
end

function stays_ahead_of_signal(build)
    in_new_octave(build, '', {
        'assert(isempty(who()));'
        'folder = fileparts(which("dfp"));'
        'kinds = @() [exist("bitrevorder"), exist("digitrevorder")];'
        'cd(tempdir());'
        'pkg load signal;'
        'assert(kinds(), [3 3]);'
        'assert(digitrevorder(0:124, 5)(2), 25);'
        'rmpath(folder);'
        'assert(kinds(), [2 2]);'
        'fail("bitrevorder(ones(2))", "must be a vector");'
        'cd(fileparts(folder));'
        'addpath(relative = strsplit(folder, "/"){end});'
        'assert(bitrevorder(ones(2)), ones(2));'
        '% Some Octaves keep such a folder relative, and so drop it here.'
        'cd(tempdir());'
        'assert(kinds(), [2 2] + any(ismember({folder, relative}, strsplit(path(), ":"))));'
        'addpath(folder);'
        'clear all;'
        'pkg unload signal;'
        'pkg load signal;'
        'assert(bitrevorder(ones(2)), ones(2));'});
end

function gives_way_to_a_users_own(build)
    for call = {'bitrevorder(ones(2))', 'digitrevorder(ones(2), 2)'}
        name = strtok(call{1}, '(');
        [own, remove] = folder_with([name '.m'], {
            ['function [y, calls] = ' name '(varargin)']
            '  persistent count = 0;'
            '  [y, calls] = deal("mine", ++count);'
            'end'});
        % Only ours takes a matrix.
        [ours, mine] = deal(['assert(' call{1} ', ones(2));'], ['assert(' call{1} ', "mine");']);
        in_new_octave(build, '', {
            ['own = "' own '"; folder = fileparts(which("dfp")); cd(tempdir());']
            ours
            ['cd(own); assert(feval(@' name ', ones(2)), "mine"); cd ..;']
            ['cd(own);' mine 'cd ..;' ours]
            ['addpath(own);' mine 'rmpath(own);' ours]
            ['addpath(own, "-end");' ours 'rmpath(own);']
            ['pkg load signal;' ours]
            ['cd(own);' mine '[~, a] = ' call{1} '; [~, b] = ' call{1} '; assert(b, a + 1);']
            ['cd ..;' ours 'addpath(own);' mine 'clear functions;' mine]
            % It would outrank signal's, although it is now behind ours.
            ['rmpath(folder); addpath(folder);' mine]
            ['assert(' strrep(call{1}, name, ['(@' name ')']) ', "mine");']
            ['pkg unload signal; pkg load signal;' ours]
            ['rmpath(own); path(own, path());' mine]});
    end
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
