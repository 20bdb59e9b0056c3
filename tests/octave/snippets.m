function tests = snippets()
    tests = {@matlab_blocks_in_the_docs_are_true};
end

function matlab_blocks_in_the_docs_are_true(~)
    % Each block runs, and a line that ends in a comment of numbers gives those numbers.
    checked = 0;
    for file = [{'README.md'}; glob('docs/*.md')]'
        for block = regexp(fileread(file{1}), '```matlab\n(.*?)```', 'tokens')
            code = regexprep(block{1}{1}, '(?m)^(\S[^\n%]*?) +% ([-\d. ;]+)$', 'assert(double($1), [$2]);');
            run_alone(code);
            checked = checked + numel(strfind(code, 'assert('));
        end
    end
    assert(checked >= 30);
end

function run_alone(code)
    evalc(code);
end
