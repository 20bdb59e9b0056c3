function check_damage(step, kind)
    % One STEP with an installed package that has a KIND of damage. Each needs an Octave of its own.
    % The reason that the user must be told, and a command that does the damage among the compiled files.
    in_each = @(edit, files) sprintf('LC_ALL=C sed -i ''%s'' %s', edit, files);
    [other_api, other_dependency] = deal('s/api-v[0-9][0-9]/api-v00/g', 's/libstdc++/libstdc--/');
    kinds = struct( ...
        'api', {{'api-v00', in_each(other_api, '*.oct drop-ins/*.oct')}}, ...
        'dependency', {{'libstdc--', in_each(other_dependency, '*.oct drop-ins/*.oct')}}, ...
        'watcher', {{'libstdc--', in_each(other_dependency, '__digitrev_watch__.oct')}}, ...
        'one_drop_in', {{'api-v00', in_each(other_api, 'drop-ins/digitrevorder.oct')}}, ...
        'no_library', {{'libdigitrev.so', 'rm libdigitrev.so'}}, ...
        'no_drop_ins_library', {{'libdigitrev.so', 'rm drop-ins/libdigitrev.so'}}, ...
        'no_drop_in', {{'digitrevorder.oct', 'rm drop-ins/digitrevorder.oct'}}, ...
        'no_drop_ins', {{'bitrevorder.oct', 'rm -r drop-ins'}}, ...
        'no_watcher', {{'__digitrev_watch__.oct', 'rm __digitrev_watch__.oct'}}, ...
        'other_octave', {{'There is no .*api-v', 'mv "$PWD" ../other-api-v00'}}, ...
        'no_inner_script', {{'', 'rm PKG_ADD'}}, ...
        'no_outer_script', {{'', 'rm ../PKG_ADD'}});
    [reason, command] = kinds.(kind){:};
    folder = @() glob([pkg('list', 'digitrev'){1}.archprefix '/*api-v*']){1};
    damage = @() assert(system(sprintf('cd "%s" && %s', folder(), command)), 0);
    switch step
        case 'do'
            damage();
        case 'is_told'
            is_told_once(reason);
            advice_of_the_test(kind);
        case 'is_told_while_watching'
            loads_in_silence();
            pkg('unload', 'digitrev', 'signal');
            clear('-functions', '*revorder', 'dfp');
            damage();
            is_told_once(reason);
        case 'reinstall'
            evalc('pkg load signal digitrev');
            reinstall();
        case 'uninstall'
            evalc('pkg load signal digitrev');
            installed = pkg('list', 'digitrev'){1}.dir;
            pkg('uninstall', 'digitrev');
            assert(isempty(pkg('list', 'digitrev')) && ~isfolder(installed));
            assert(bitrevorder(0:3), [0 2 1 3]);
        case 'works'
            loads_in_silence();
    end
end

function is_told_once(reason)
    said = evalc('pkg load signal; pkg load digitrev');
    [message, identifier] = lastwarn();
    assert(identifier, 'digitrev:notBuilt');
    assert(numel(strfind(said, 'warning')) == 1, 'got: %s', said);
    assert(any(regexp(message, [reason '.*pkg install on digitrev''s archive'])), 'got: %s', message);
    signals_run = @() assert({bitrevorder(0:3), exist('bitrevorder'), exist('digitrevorder')}, {[0 2 1 3], 2, 2});
    signals_run();
    assert(evalc('clear -f; path(path()); pkg unload signal; pkg load signal'), '');
    signals_run();
    pkg('unload', 'digitrev');
    assert(loaded_among_variables(), said);
end

function said = loaded_among_variables()
    [warning, e, lasterr, strcmp] = deal(7);
    said = evalc('pkg load digitrev');
    assert({who(), e}, {{'e'; 'lasterr'; 'said'; 'strcmp'; 'warning'}, 7});
end

function advice_of_the_test(kind)
    if strcmp(kind, 'no_drop_ins_library')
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
    assert({evalc('pkg load digitrev; pkg load signal'), lastwarn()}, {'', 'mine'});
    assert({bitrevorder(ones(2)), digitrevorder(ones(2), 2), dfp(0, 4)}, {ones(2), ones(2), [0 2 1 3]});
end
