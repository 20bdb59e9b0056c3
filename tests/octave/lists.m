function tests = lists()
    tests = {@every_list_has_every_function, @examples_have_their_full_names, @every_identifier_is_tested, ...
             @the_suite_has_every_file};
end

function every_list_has_every_function(~)
    % The builds and the installer go by the help files.
    lists = {strjoin(glob('matlab/functions/*.m')'), '(\w+)\.m\>'
             strjoin(glob('octave/package/*-tst')'), '(\w+)\.cc-tst'
             fileread('octave/package/INDEX'), '(?m)(?:^ |\G )(?!digitrev_)(\w+)'
             fileread('src/host/function.rs'), '\(\s*"(\w+)",\s+\d\.\.='
             fileread('docs/functions.md'), '(?m)^(?:    [][yi, ]+= |\| `)(?!digitrev_)(\w+)\('};
    for list = lists'
        assert(unique([regexp(list{:}, 'tokens'){:}]), sort(public_functions()));
    end
end

function text = text_of(varargin)
    text = strjoin(cellfun(@(file) {fileread(file)}, glob(varargin))');
end

function examples_have_their_full_names(~)
    assert(glob('examples/[a-z]*.m')', strcat('examples/', example_names(), '.m'));
    manual = text_of('README.md', 'docs/*.md', 'matlab/*.m', 'matlab/*.in', ...
                     'matlab/functions/*.m', 'octave/package/README.in');
    assert(regexpi(manual, ['(?<!examples[./])\<(' strjoin(example_names(), '|') ')\>'], 'match'), cell(1, 0));
end

function every_identifier_is_tested(~)
    % Some tests leave out the part before the last colon.
    identifiers = regexp(fileread('docs/functions.md'), '(?<=`)(digitrev|signal):[\w:]+', 'match');
    tests = text_of('tests/m/test_*.m', 'tests/octave/*.m', 'tests/install/check_*.m', 'src/ffi/host/mod.rs');
    is_named = @(identifier) any(regexp(tests, ['[:''"]' strsplit(identifier, ':'){end} '[''"]']));
    assert(numel(identifiers) > 20);
    assert(identifiers(~cellfun(is_named, identifiers)), cell(1, 0));
end

function the_suite_has_every_file(~)
    assert(sort(strcat('tests/m/', test_files(), '.m')), glob('tests/m/test_*.m')');
end
