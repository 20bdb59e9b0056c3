function check_examples(folder)
    % Runs each example in FOLDER with no input, under the name that it has once it is installed.
    names = strrep({dir([folder '/+digitrev_examples/*.m']).name}, '.m', '');
    % MATLAB shows this file for `help digitrev_examples`.
    contents = regexp(fileread([folder '/+digitrev_examples/Contents.m']), '\w+(?= +- )', 'match');
    names = setdiff(names, {'Contents'});
    assert(contents, names);
    assert(~isempty(names) && ~any(cellfun(@(name) exist(name), names)));
    for name = strcat('digitrev_examples.', names)
        assert(~isempty(evalc(name{1})), '%s shows nothing', name{1});
        % Its help may name it only as it must be typed.
        text = get_help_text([folder '/+' strrep(name{1}, '.', '/') '.m']);
        bare = regexpi(text, ['(?<![.\w])(' strjoin(names, '|') ')\('], 'match');
        assert(~isempty(text) && isempty(bare), 'the help of %s has %s', name{1}, [bare{:}]);
    end
end
