function check_damage(step, kind)
    % One STEP with an installed package that has a KIND of damage. Each needs an Octave of its own.
    % The reason that the user must be told, and a command that does the damage among the compiled files.
    in_each = @(edit, files) sprintf('LC_ALL=C sed -i ''%s'' %s', edit, files);
    kinds = struct( ...
        'api', {{'api-v00', in_each('s/api-v[0-9][0-9]/api-v00/g', '*.oct drop-ins/*.oct')}}, ...
        'dependency', {{'libstdc--', in_each('s/libstdc++/libstdc--/', '*.oct drop-ins/*.oct')}}, ...
        'watcher', {{'libstdc--', in_each('s/libstdc++/libstdc--/', '__digitrev_watch__.oct')}}, ...
        'library', {{'libdigitrev.so', 'rm libdigitrev.so'}}, ...
        'drop_ins_library', {{'libdigitrev.so', 'rm drop-ins/libdigitrev.so'}}, ...
        'other_octave', {{'another Octave', [in_each('s/api-v[0-9]*/api-v00/', '../PKG_ADD') ...
                                             ' && mv "$PWD" ../other-api-v00']}});
    [reason, command] = kinds.(kind){:};
    switch step
        case 'do'
            folder = glob([pkg('list', 'digitrev'){1}.archprefix '/*api-v*']){1};
            assert(system(sprintf('cd "%s" && %s', folder, command)), 0);
        case 'reinstall'
            is_told_once(reason);
            advice_of_the_test(kind);
            reinstall();
        case 'uninstall'
            evalc('pkg load signal digitrev');
            folder = pkg('list', 'digitrev'){1}.dir;
            pkg('uninstall', 'digitrev');
            assert(isempty(pkg('list', 'digitrev')) && ~isfolder(folder));
            assert(bitrevorder(0:3), [0 2 1 3]);
        case 'is_cured'
            loads_in_silence();
    end
end

function is_told_once(reason)
    said = evalc('pkg load signal digitrev');
    [message, identifier] = lastwarn();
    assert(identifier, 'digitrev:notBuilt');
    assert(numel(strfind(said, 'warning')) == 1, 'got: %s', said);
    assert(any(regexp(message, [reason '.*pkg install on digitrev''s archive'])), 'got: %s', message);
    assert({bitrevorder(0:3), exist('bitrevorder')}, {[0 2 1 3], 2});
    assert(evalc('clear -f; path(path())'), '');
    pkg('unload', 'digitrev');
    assert(loaded_among_variables(), said);
end

function said = loaded_among_variables()
    [warning, e, lasterr, strcmp] = deal(7);
    said = evalc('pkg load digitrev');
    assert({who(), e}, {{'e'; 'lasterr'; 'said'; 'strcmp'; 'warning'}, 7});
end

function advice_of_the_test(kind)
    if strcmp(kind, 'drop_ins_library')
        % It loads the other copy of the library, which then serves the drop-ins. So they join the path.
        said = evalc('try, digitrev_test(); catch problem, identifier = problem.identifier; end');
    else
        [said, identifier] = said_by_digitrev_test('state');
    end
    assert(identifier, 'digitrev:notBuilt');
    assert(any(strfind(said, 'pkg install')) && ~any(regexp(said, 'digitrev_install|warning')), 'got: %s', said);
end

function reinstall()
    % This compiles in two thirds of the time.
    setenv('CXXFLAGS', '-O0');
    lastwarn('');
    evalc('pkg(''install'', glob(''../digitrev-*.tar.gz''){1})');
    assert(lastwarn(), '');
    loads_in_silence();
end

function loads_in_silence()
    lastwarn('mine');
    assert({evalc('pkg load signal digitrev'), lastwarn()}, {'', 'mine'});
    assert({bitrevorder(ones(2)), dfp(0, 4)}, {ones(2), [0 2 1 3]});
end
