function check_reinstall(archive)
    % Installs over an installed digitrev. Octave on Linux stands in for Windows, with another `ispc`.
    [installed, here] = deal(pkg('list', 'digitrev'){1}, pwd());
    files = @() nthargout(2, @system, ['ls -lRi "' installed.dir '"']);
    before = files();
    [windows, remove] = folder_with('ispc.m', {'function y = ispc(), y = any(strcmp({dbstack().name}, "on_uninstall")); end'});
    warning('off', 'Octave:shadowed-function');
    addpath(windows);
    % Nothing is loaded yet.
    cd([installed.dir '/packinfo']);
    assert(on_uninstall(installed), false);
    cd(here);

    pkg('load', 'digitrev');
    assert(bitrevorder(0:3), dfp(0, 4));
    pkg('unload', 'digitrev');
    % A first install has loaded the watcher too, but has nothing to delete.
    cd([installed.dir '/packinfo']);
    assert(on_uninstall(setfield(installed, 'name', 'not_yet_installed')), true);
    cd(here);
    for command = {'pkg install', 'pkg uninstall digitrev'; {archive}, {}}
        fail('feval(strsplit(command{1}){:}, command{2}{:})', 'Restart Octave');
        assert(nthargout(2, @lasterr), 'digitrev:inUse');
        assert({files(), pwd()}, {before, here});
    end

    rmpath(windows);
    said = evalc('pkg(''install'', archive); pkg load digitrev; assert(bitrevorder(0:3), dfp(0, 4));');
    assert(isequal(regexp(said, '^digitrev: restart Octave[^\n]*\n[^\n]*news digitrev[^\n]*\n$'), 1), 'got: %s', said);
    assert(~strcmp(files(), before));
    disp('ok');
end
