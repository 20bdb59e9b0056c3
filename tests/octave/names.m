function tests = names()
    % The OCT gateway's drop-ins run exactly where signal's would. See also walks.m.
    tests = {@after_changes_to_the_path, @from_the_start, @from_another_package, @beside_a_users_own, ...
             @the_workspace_is_unharmed, @no_function_of_the_users_is_called, @any_name_of_a_folder, ...
             @a_package_that_is_not_signal, @two_builds, @a_build_that_does_not_load, @what_still_differs};
end

function run_steps(build, steps, shell_prefix = '')
    % STEPS start with neither package loaded. The folder `own` has a user's two functions, `other`
    % has none, and `runs` asserts whose files the two names reach.
    [scratch, remove] = users_folders();
    in_new_octave(build, shell_prefix, [{
        sprintf('global scratch folder; scratch = "%s"; folder = "%s";', scratch, build.folder)
        'own = [scratch "/own1"]; other = [scratch "/other"]; cd(scratch);'
        'function runs(whose), assert({whose_is(@bitrevorder), whose_is(@digitrevorder)}, {whose, whose}); end'
        'function write(file, text), f = fopen(file, "w"); fputs(f, text); fclose(f); end'}; steps], ...
        'without the build');
end

function step = as_a_build_folder()
    % The build may be an installed package, which savepath leaves out.
    step = 'copyfile(folder, [scratch "/build"]); folder = [scratch "/build"];';
end

function cases = fewer_if_slow(cases, kept)
    % Each case starts an Octave, which takes long under valgrind.
    if ~isempty(getenv('DIGITREV_RUNNER'))
        cases = cases(:, kept);
    end
end

function after_changes_to_the_path(build)
    run_steps(build, {
        'pkg load signal; without_ours = path(); runs("signal"); addpath(folder); runs("digitrev");'
        'pkg unload signal; runs("digitrev"); pkg load signal; runs("digitrev");'
        'assert(which("dfp"), [folder "/dfp.oct"]); whole = path();'
        'clear -f; pkg unload signal; pkg load signal; assert(path(), whole);'
        'path(whole); path(whole); assert(path(), whole); assert(whose_is(@bitrevorder), "digitrev");'
        'path(without_ours); assert(whose_is(@bitrevorder), "signal");'
        'path(without_ours, folder); assert(whose_is(@bitrevorder), "digitrev");'
        'rmpath(folder); assert(path(), without_ours);'
        'warning("off", "Octave:rmpath-not-found"); addpath(genpath(folder)); rmpath(genpath(folder));'
        'assert(path(), without_ours);'
        % The hook for "." is then the hook for our folder.
        'cd(folder); path(without_ours, folder); path(path()); cd(tempdir()); rehash;'
        'assert(whose_is(@bitrevorder), "digitrev");'
        'clear all; pkg unload signal; pkg load signal; assert(whose_is(@digitrevorder), "digitrev");'});
    run_steps(build, {
        'cd(fileparts(folder)); addpath(strsplit(folder, "/"){end}); pkg load signal; runs("digitrev");'
        'cd(scratch); rehash; runs("digitrev");'});
    % The first hook that digitrev meets is for ".", then for its own folder, with a relative name too.
    for start = {'cd(folder); path(path(), folder);', 'cd(folder); addpath(folder, "-end");', ...
                 'cd([folder "/.."]); path(strsplit(folder, "/"){end}, path());'}
        run_steps(build, {'pkg load signal;'; start{1}; 'runs("digitrev");'});
    end
    run_steps(build, {
        as_a_build_folder()
        'addpath(folder); pkg load signal; savepath([scratch "/saved"]);'
        'pkg unload signal; rmpath(folder); assert(exist("bitrevorder"), 0);'
        'source([scratch "/saved"]); pkg load signal; runs("digitrev");'
        'pkg unload signal; pkg load signal; runs("digitrev"); rmpath(folder); runs("signal");'});
end

function from_the_start(build)
    signal = pkg('list', 'signal'){1}.dir;
    later = 'pkg unload signal; pkg load signal; runs("digitrev"); rmpath(folder); runs("signal");';
    run_steps(build, {'pkg load signal; runs("digitrev");'; later}, ['OCTAVE_PATH="' build.folder '"']);
    for order = {[signal ':' build.folder], [build.folder ':' signal]}
        run_steps(build, {'runs("digitrev");'; later}, ['OCTAVE_PATH="' order{1} '"']);
    end
    in_new_octave(build, '', {'pkg load signal; assert(whose_is(@bitrevorder), "digitrev");'}, 'by --path');
end

function from_another_package(build)
    % `path(p)` runs the PKG_ADD of `other` inside a loop over the folders.
    script = @(name, code) ['write([other "/PKG_' name '"], "' undo_string_escapes(code) '");'];
    cases = {'pkg load signal', 'addpath(folder);', 'digitrev'
             'addpath(folder)', 'pkg load signal;', 'digitrev'
             'addpath(folder)', 'pkg load signal; addpath(own);', 'own1'
             'addpath(folder, "-end")', 'pkg load signal;', 'digitrev'
             'addpath(pkg("list", "signal"){1}.dir, "-end")', 'addpath(folder, "-end");', 'digitrev'
             'pkg unload signal', 'addpath(folder); pkg load signal;', 'digitrev'
             'rmpath(folder)', 'addpath(folder); pkg load signal;', 'signal'};
    for row = fewer_if_slow(cases', [3 5])
        [code, before, whose] = row{:};
        then = ['runs("' whose '"); assert(which("extra"), [other "/extra.m"]);'];
        run_steps(build, {script('ADD', code); before; 'p = path(); path(other, p);'; then
                          'unlink([other "/PKG_ADD"]); path(p);'; script('ADD', code); 'addpath(other);'; then
                          'unlink([other "/PKG_ADD"]); path(other, p);'; script('DEL', code); 'rmpath(other);'
                          ['runs("' whose '");']});
    end
    run_steps(build, {
        script('ADD', 'if ~exist("p"), p = path(); path(p, pkg("list", "signal"){1}.dir); end')
        'addpath(folder, other); runs("digitrev"); addpath(own, "-end"); runs("digitrev");'});
end

function beside_a_users_own(build)
    run_steps(build, {
        'pkg load signal; addpath(own, other); before = path(); runs("own1"); addpath(folder); runs("own1");'
        'assert(strrep(strrep(path(), [folder ":"], ""), [folder "/drop-ins:"], ""), before);'
        'addpath(folder); path(path()); runs("own1"); rmpath(own); runs("digitrev");'
        % A file that the user writes later.
        'rmpath(folder); addpath(folder); copyfile([own "/*"], other); rehash; runs("own1");'
        'rmpath(other, folder); addpath(own, "-end"); addpath(folder); runs("digitrev");'
        % When signal leaves, the drop-ins do not move forward, past the user's.
        'addpath(own); addpath(folder); pkg unload signal; runs("own1"); pkg load signal; runs("digitrev");'
        % Every folder's PKG_ADD runs, though we move some.
        'write([own "/PKG_ADD"], "was_run = 1;"); rmpath(own, folder); path([folder ":" own], path()(3:end));'
        'runs("own1"); assert(was_run, 1);'
        'pkg unload signal; pkg load signal; runs("digitrev"); cd(own); rehash; runs("own1");'});
end

function a_package_that_is_not_signal(build)
    % As installed, and as in its sources.
    run_steps(build, {
        'mkdir([own "/packinfo"]); pkg load signal; addpath(folder);'
        'for place = {[own "/packinfo"], scratch}'
        '  write([place{1} "/DESCRIPTION"], "Name: signal_tools\n"); addpath(own); runs("own1"); rmpath(own);'
        'end'});
end

function the_workspace_is_unharmed(build)
    % Each name that PKG_ADD might use is a variable.
    run_steps(build, {
        'pkg load signal; names = setdiff(__builtins__(), {"addpath", "rmpath", "clear", "ans"});'
        'crowd = sprintf("%s = 7; ", names(cellfun(@isvarname, names)){:});'
        'code = [crowd "addpath(folder); rmpath(folder); addpath(folder, ''-end''); kept = path + true; clear -x kept"];'
        'lastwarn("mine"); lasterr("mine too"); clear ans;'
        'eval(code); seen = {kept, lastwarn(), lasterr(), exist("ans", "var")};'
        'assert(seen, {14, "mine", "mine too", 0});'
        'assert(whose_is(@bitrevorder), "digitrev");'});
end

function no_function_of_the_users_is_called(build)
    % Old toolboxes have their own isfile, strsplit and deal. No .m file may run at all.
    run_steps(build, {
        % Signal as in its sources, without the PKG_ADD of its later releases, which runs .m files itself.
        'installed = pkg("list", "signal"){1}.dir; signal = [scratch "/inst"]; mkdir(signal);'
        'copyfile([installed "/*revorder.m"], signal); copyfile([installed "/packinfo/DESCRIPTION"], scratch);'
        'profile on; states = warning(); warning("on", "all");'
        'said = evalc("addpath(folder); addpath(signal); rmpath(signal); rmpath(folder); addpath(signal, folder);");'
        'warning(states); profile off; assert(said, ""); runs("digitrev");'
        'ran = {profile("info").FunctionTable.FunctionName}; assert(any(strcmp(ran, "rmpath")));'
        'assert(setdiff(ran(cellfun(@(name) any(regexp(which(name), "\\.m$")), ran)), {"profile"}), cell(1, 0));'});
    run_steps(build, {
        'write([other "/isfile.m"], "function y = isfile(name), y = exist(name) == 2; end");'
        'write([other "/strsplit.m"], "function y = strsplit(cut, text), y = ostrsplit(text, cut); end");'
        'warning("off", "Octave:shadowed-function"); addpath(other, folder); dbstop if error;'
        'assert(evalc("pkg load signal"), ""); dbclear if error; runs("digitrev"); rmpath(folder); runs("signal");'});
end

function any_name_of_a_folder(build)
    % In Latin-1, and through a link.
    run_steps(build, {
        'latin = [scratch "/caf" char(233)]; rename(other, latin); symlink(folder, "link"); addpath(latin);'
        'signal = "signal"; symlink(pkg("list", "signal"){1}.dir, signal); without_ours = path();'
        'said = evalc("addpath([scratch ''/link/'']); addpath(signal);"); runs("digitrev");'
        'said = [said evalc("rmpath([scratch ''/link'']);")]; runs("signal"); assert(said, "");'
        'rmpath(signal); assert(path(), without_ours);'});
end

function two_builds(build)
    % Octave reloads files that seem new.
    for date = fewer_if_slow({'yesterday', 'now', 'tomorrow'}, 3)
        run_steps(build, {
            'copy = [scratch "/copy"]; copyfile(folder, copy); addpath(folder); pkg load signal;'
            ['assert(system(["find " copy " -exec touch -d ' date{1} ' {} +"]), 0); clear -f -x runs;']
            'addpath(copy); runs("digitrev"); pkg unload signal; pkg load signal; runs("digitrev");'
            'assert(which("bitrevorder"), [copy "/drop-ins/bitrevorder.oct"]);'
            'path(path()); clear -f -x runs; rmpath(copy); runs("digitrev");'
            'assert(which("bitrevorder"), [folder "/drop-ins/bitrevorder.oct"]);'
            'rmpath(folder); runs("signal");'});
    end
end

function a_build_that_does_not_load(build)
    run_steps(build, {
        'copy = [scratch "/copy"]; copyfile(folder, copy); unlink([copy "/drop-ins/libdigitrev.so"]);'
        'pkg load signal; said = evalc("addpath(copy)"); [~, identifier] = lastwarn();'
        'assert(identifier, "digitrev:notBuilt"); runs("signal");'
        'assert(any(regexp(said, "libdigitrev.so.*To mend that, run (make clean|pkg install)")));'});
end

function what_still_differs(build)
    % As docs/differences.md has them.
    run_steps(build, {
        'pkg load signal; addpath(folder); addpath(pkg("list", "signal"){1}.dir); runs("signal");'
        'unlink([own "/bitrevorder.m"]); pkg unload signal; pkg load signal; addpath(own);'
        'assert(bitrevorder(1:4), [1 3 2 4]);'
        'addpath([scratch "/own2"]); runs("own2"); addpath(genpath(folder)); runs("digitrev");'});
end
