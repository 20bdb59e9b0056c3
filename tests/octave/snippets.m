function tests = snippets()
    tests = {@matlab_blocks_in_the_docs_are_true, @recipes_are_true_for_integers, ...
             @recipes_run_again_with_other_sizes, @recipes_at_the_ends_of_each_class, @files_of_hex_words};
end

function blocks = checked_blocks(file)
    % A line that ends in a comment of numbers becomes a check that it gives those numbers.
    blocks = [{}, regexp(fileread(file), '```matlab\n(.*?)```', 'tokens'){:}];
    blocks = regexprep(blocks, '(?m)^(\S[^\n%]*?) +% ([-\d./ ;]+)$', 'assert_same(double($1), [$2]);');
end

function matlab_blocks_in_the_docs_are_true(~)
    blocks = [cellfun(@(file) {checked_blocks(file)}, [{'README.md'}; glob('docs/*.md')]){:}];
    cellfun(@run_alone, blocks, 'UniformOutput', false);
    assert(numel(strfind([blocks{:}], 'assert_same(')) >= 30);
end

function recipes_are_true_for_integers(~)
    % An input is a variable that is set to plain numbers.
    input = '(?m)^(\w+) = ([-\d :;\[\]]+);(?= +%|$)';
    for block = checked_blocks('docs/recipes.md')
        values = cellfun(@(tokens) eval(tokens{2}), regexp(block{1}, input, 'tokens'), 'UniformOutput', false);
        assert(~isempty(values), 'no input in:\n%s', block{1});
        for name = numeric_classes()(3:end)
            if all(cellfun(@(value) isequal(cast(value, name{1}), value), values))
                run_alone(regexprep(block{1}, input, ['$1 = ' name{1} '($2);']));
            end
        end
    end
end

function recipes_run_again_with_other_sizes(~)
    % For each recipe in its order: other inputs, and what each of its checked lines must then give.
    cases = {
        {'N = 5'}, '[0 4 2 1 3], [0 3 2 4 1]'
        {'x = 1:4', 'R = [2 2]'}, '1:8, 1:4, 1:4'
        {'A = [1:8; 9:16]'}, 'A, A(:, [1 5 3 7 2 6 4 8])'
        {'state = transpose(0:7)', 'gate = magic(2)', 'a = [2 3 5]', 'b = [7 1]'}, '[0 4 2 6 1 5 3 7]'', gate, kron(b, a)'
        {'stream = 0:7', 'N = 8'}, '[0 4 2 6 1 5 3 7]'
        {'v = [-2; 1; -2^52]', 'bits = 53'}, '[2^52 - 1; -2^52; 1]'
        {'stream = 1:8'}, '8:-1:1'
        {'v = 259'}, '192, 448'
        {'N = 4'}, '[0 2 3 1], 0:3'
        {'N = 4'}, '[1753^2, 1753, mod(1753^3, 8380417)], [2 1 3]'
        {'n = [0; 5; 123456]', 'radices = primes(550)'}, 'mirrored(n, radices)'};
    blocks = checked_blocks('docs/recipes.md');
    assert(numel(blocks) == rows(cases), 'each recipe needs a case');
    for k = 1:numel(blocks)
        [inputs, expected] = cases{k, :};
        left = run_alone([blocks{k} with_other_inputs(blocks{k}, inputs)]);
        assert(cellfun(@(value) {double(value)}, left.shown), evaluated(expected, left), eps());
    end
end

function block = with_other_inputs(block, inputs)
    % What its checked lines give goes into the variable `shown`.
    block = regexprep(block, '(?m)^assert_same\(double(\(.*?\)), \[[^\[]*\]\);$', 'shown{end + 1} = $1;');
    for input = inputs
        changed = regexprep(block, ['(?m)^' strtok(input{1}) ' = [^\n]*'], [input{1} ';'], 'once');
        assert(~strcmp(changed, block), 'no input %s', input{1});
        block = changed;
    end
    block = ['shown = {};' block];
end

function recipes_at_the_ends_of_each_class(~)
    % A recipe that computes with its input gives the true value, or an error. The others only move it.
    blocks = checked_blocks('docs/recipes.md');
    shown_by = @(word, varargin) shown_unless_refused(blocks{~cellfun(@isempty, strfind(blocks, word))}, varargin);
    for name = numeric_classes()
        [top, is_signed] = deal(['exact_limit("' name{1} '")'], name{1}(1) ~= 'u');
        bottom = merge(is_signed, ['-' top ' - double(isinteger(' top '))'], [name{1} '(0)']);
        width = round(log2(double(eval(top)))) + is_signed;

        % The lowest word is a 1 and then zeros, and the highest is the opposite.
        bits = min(width, 53);
        words = sprintf('v = %s([-2^%d, 2^%d - 1])', name{1}, bits - 1, bits - 1);
        assert(shown_by('span =', words, sprintf('bits = %d', bits)), {[is_signed, -2]});
        if width > 53
            assert(shown_by('span =', ['v = ' top], 'bits = 53'), {});
        end

        if isinteger(eval(top)) && ~strcmp(name{1}, 'int8')
            [lowest, highest] = deal(eval(bottom), eval(top));
            assert(isequal(shown_by('low =', ['v = [' bottom ' + 1, ' top ' - 1]']), ...
                           {[128, 127], [lowest + 128, highest - 128]}));
        else
            assert(shown_by('low =', ['v = ' bottom ' + 1']), {});
        end

        if eval(top) >= 8380417
            assert(shown_by('zetas', ['root = ' top]), {});
            assert(shown_by('zetas', ['root = ' name{1} '(8380416)'], 'N = 4'){1}, [1 8380416 8380416]);
        end
        points = shown_by('points', ['n = ' top], 'radices = 2');
        assert(points, merge(eval(top) < 2^53, {mirrored(double(eval(top)), 2)}, {}));
    end
    assert(shown_by('place', 'N = int8(127)'){1}, setdiff(naive_index(repmat(2, 1, 7)), 128, 'stable') - 1);
    assert(shown_by('hadamard', 'N = uint8(128)'){2}, 0:127);
end

function shown = shown_unless_refused(block, inputs)
    code = with_other_inputs(block, inputs);
    try
        shown = run_alone(code).shown;
    catch problem
        assert(any(regexp(problem.message, '^(assert|digitrevint:)')), problem.message);
        shown = {};
    end
end

function files_of_hex_words(~)
    % The rows of the table of captures, as they stand there, from a file to I and Q.
    page = strrep(fileread('docs/fft-cores.md'), '\|', '|');
    row = @(start) [regexp(page, ['\| ' start '[^\n]*? \| `([^`]*)`'], 'tokens', 'once'){1} ';'];
    to_numbers = [row('such `words`'), row('Q in the high'), row('signed words'), row('I and Q in an N')];
    mem = {'// of the bad core', '@0000', 'xxxxxxxx', '80007FFF 0001ffff // first', '@3', 'FFFF8000'};
    coe = {'; a comment', 'memory_initialization_radix=16;', 'MEMORY_INITIALIZATION_VECTOR =', 'XXXXXXXX,', ...
           '80007FFF, 0001ffff,', 'FFFF8000;'};
    for given = {'a `.mem`', mem; 'a `.coe`', coe}'
        [folder, remove] = folder_with('words.txt', given{2});
        y = run_alone(['w = 16; file = ''' folder '/words.txt'';' row(given{1}) to_numbers]).y;
        assert(y, [complex(NaN, NaN); 32767 - 32768i; -1 + 1i; -32768 - 1i]);
    end
    % The widest words, and a class that would round the division.
    for given = {'hex2dec(''7FFFFFE000000'')', 26; 'uint32(2^31 - 2^15)', 16}'
        [raw, w] = given{:};
        y = run_alone(sprintf('raw = %s; w = %d; %s', raw, w, to_numbers(numel(row('such `words`')) + 1:end))).y;
        assert(y, complex(-2^(w - 1), 2^(w - 1) - 1));
    end
end

function values = evaluated(expressions, variables)
    for name = fieldnames(variables)'
        eval([name{1} ' = variables.(name{1});']);
    end
    values = eval(['{' expressions '}']);
end

function points = mirrored(numbers, radices)
    [rest, points, weight] = deal(numbers(:)', 0, 1);
    while any(rest(:))
        weight = weight ./ radices(:);
        points = points + mod(rest, radices(:)) .* weight;
        rest = floor(rest ./ radices(:));
    end
end

function left = run_alone(code)
    % From a file, so that tests/strict can tell its lines from these. LEFT has its variables.
    [folder, remove] = folder_with('snippet.m', {code});
    try
        evalc('source(fullfile(folder, "snippet.m"))');
    catch problem
        error('%s\nin\n%s', problem.message, code);
    end
    for name = setdiff(who(), {'folder', 'remove'})'
        left.(name{1}) = eval(name{1});
    end
end
