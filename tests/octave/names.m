function tests = names()
    % Whatever acts on a drop-in by its name, in the OCT gateway. Each list of steps runs with signal
    % alone and with digitrev beside it, and both must show the same.
    tests = {@clearing, @locking, @handles, @wrappers, @seen_from_inside, @changing_files, ...
             @other_definitions, @leaving_the_path, @loading_and_unloading, @in_packages, ...
             @others_in_packages, @methods_of_that_name, @our_files_seem_new, @what_still_differs};
end

function shown = show(build, has_digitrev, name, body, steps)
    % In STEPS and in BODY, the user's function, NAME stands for the name and ARGS for arguments
    % that only ours accepts. That function is in the folder `own`, which starts off the path.
    % For other files than NAME.m there, BODY has a row for each: its name and its lines.
    % LOAD and UNLOAD do nothing with signal alone, but change the path.
    filled = @(text) regexprep(text, {'NAME', 'ARGS', 'UNLOAD', 'LOAD'}, ...
                               {name, merge(name(1) == 'b', 'ones(2)', 'ones(2), 2'), ...
                                merge(has_digitrev, 'rmpath(folder);', 'path(path());'), ...
                                merge(has_digitrev, 'addpath(folder);', 'path(path());')});
    if iscellstr(body)
        body = {'NAME.m', body};
    end
    own = tempname();
    remove = onCleanup(@() assert(system(['rm -r "' own '"']) == 0));
    for row = body'
        file = fullfile(own, filled(row{1}));
        [~] = mkdir(fileparts(file));
        handle = fopen(file, 'w');
        fprintf(handle, '%s\n', filled(row{2}){:});
        fclose(handle);
    end
    % Octave goes on reloading a file that is not a whole second old.
    assert(system(sprintf('find "%s" -exec touch -t 200701010000 {} +', own)) == 0);
    shown = in_new_octave(build, '', filled({
        sprintf('own = "%s"; folder = "%s"; cd(fileparts(mfilename("fullpath")));', own, build.folder)
        'function say(varargin), disp(strjoin(cellfun(@num2str, varargin, "UniformOutput", 0))); end'
        'function try_to(code), try, say(evalin("caller", code)); catch, say(lasterr()); end, end'
        'rmpath(folder); pkg load signal; bare = path(); assert(exist("NAME"), 2);'
        merge(has_digitrev, 'addpath(folder); assert(NAME(ARGS), ones(2));', '')
        steps}));
    shown = strtrim(regexprep(strrep(shown, own, 'OWN'), {'error: ignoring const.*', '\s+'}, {'', ' '}));
end

function as_with_signal_alone(build, body, cases)
    % Each row of CASES is a script, and a pattern for what it shows.
    for name = {'bitrevorder', 'digitrevorder'}(1:2 - build.is_quick)
        for row = cases'
            [steps, pattern] = row{:};
            [theirs, ours] = deal(show(build, false, name{1}, body, steps), ...
                                  show(build, true, name{1}, body, steps));
            assert(strcmp(ours, theirs), '%s\nshows %s\nand not %s', steps, ours, theirs);
            assert(any(regexp(ours, pattern)), '%s\nshows %s', steps, ours);
        end
    end
end

function body = counter(also = '')
    body = {'function y = NAME(varargin)'; 'persistent count = 0;'; 'y = ++count;'; also; 'end'};
end

function steps = after_each(commands, template)
    steps = strjoin(cellfun(@(command) {strrep(template, 'COMMAND', command)}, commands), "\n");
end

function clearing(build)
    clears = {'clear NAME', 'clear("NAME")', 'clear -f NAME', 'clear -functions NAME', 'clear *revord*', ...
              'clear -f *revorder', 'clear -f -x say try_to', 'clear NAME other', ...
              'clear -regexp revorder', 'clear -f -x NAME say', ...
              'clear -v NAME', 'clear -g NAME', 'clear -x own', 'clear other', 'clearvars NAME', ...
              'rehash', 'path(path())', 'addpath(own)', 'cd(pwd())', 'clear -f', 'clear functions', ...
              'clear all', 'clear -a', 'clear classes'};
    steps = after_each(clears, 'NAME(1); NAME(1); COMMAND; disp(NAME(1));');
    as_with_signal_alone(build, counter(), {
        ['addpath(own);' steps], '^(1 ){8}.* 1 1 1 1$'
        ['cd(own);' steps], '^(1 ){8}.* 1 1 1 1$'
        ['addpath(own); h = @NAME;' after_each(clears(1:8), 'NAME(1); COMMAND; disp(NAME(1));')], '^[1 ]+$'});
    % Cleared while it runs, with us beneath it.
    as_with_signal_alone(build, counter('clear NAME; clear functions;'), {
        'addpath(own); disp([NAME(1), feval("NAME"), cellfun("NAME", {1}), NAME(1)])', '^1 1 1 1$'});
end

function locking(build)
    as_with_signal_alone(build, counter('if nargin == 1, mlock(); elseif nargin == 2, munlock(); end'), {
        ['addpath(own); NAME(1); say(mislocked("NAME")); clear NAME; say(NAME()); munlock NAME;' ...
         'say(mislocked("NAME"), NAME()); clear NAME; say(NAME())'], '^1 2 0 3 1$'
        'addpath(own); NAME(1); clear all; disp(NAME()); munlock("NAME"); clear all; disp(NAME())', '^2 1$'
        'addpath(own); NAME(1); munlock NAME; clear NAME; say(NAME(1), NAME(1, 2)); clear NAME; say(NAME())', ...
        '^1 2 1$'
        'addpath(own); NAME(1); rmpath(own); NAME(1:2, {2}{1:nnz("NAME"(1) == "d")}); say(mislocked("NAME"))', '^0$'});
end

function handles(build)
    as_with_signal_alone(build, counter(), {
        'addpath(own); h = @NAME; say(h(), NAME(), h(), str2func("NAME")(), builtin("NAME"))', '^1 2 3 4 5$'
        'addpath(own); h = @NAME; h(); rehash; say(NAME(), h()); rehash; g = @NAME; say(g(), NAME())', '^2 3 4 5$'
        'addpath(own); NAME(); h = @NAME; say(functions(h).file); rmpath(own); say(h())', '^OWN.* 2$'
        'h = @NAME; path(bare); say(h(0:3, {2}{1:nnz("NAME"(1) == "d")}))', '0 2 1 3'
        'addpath(own); say(feval("NAME"), cellfun("NAME", {1}), arrayfun(@NAME, 1), eval("NAME"))', '^1 2 3 4$'});
    % A handle that it makes to itself.
    recursive = {'function y = NAME(n)'; 'y = 1;'; 'if n > 1, y = n * cellfun(@NAME, {n - 1}); end'; 'end'};
    as_with_signal_alone(build, recursive, {
        'h = @NAME; addpath(own); say(NAME(4)); rehash; say(NAME(5))', '^24 120$'
        'addpath(own); h = @NAME; rehash; say(h(4))', '^24$'});
end

function wrappers(build)
    padding = {'function y = NAME(x, varargin)'; 'global h;'; 'y = inner(h, [x, 9], varargin);'; 'end'
               'function y = inner(h, x, rest), y = (@() h(x, rest{:}))(); end'};
    [keep, call] = deal('global h; h = @NAME; r = {2}(1:nnz("NAME"(1) == "d"));', 'say(NAME(1:3, r{:}));');
    as_with_signal_alone(build, padding, {
        [keep 'addpath(own);' call 'rehash;' call 'clear NAME;' call], '^(1 3 2 9 ?){3}$'
        [keep 'addpath(own); g = @NAME; say(g(1:3, r{:})); rehash; g = @NAME; say(g(1:3, r{:}));'], ...
        '^(1 3 2 9 ?){2}$'
        [keep 'clear NAME; addpath(own); g = @NAME; say(g(1:3, r{:}));'], '^1 3 2 9$'});
end

function seen_from_inside(build)
    body = {'% Usage: NAME(of, mine)'
            'function [a, b] = NAME(x, varargin)'
            'if nargin == 0, print_usage(); end'
            'if x < 0, error("mine:id", "no"); end'
            'say(nargin, nargout, isargout(1), inputname(1, false), mfilename(), dbstack()(1).name);'
            'a = b = evalin("caller", "v"); assignin("caller", "w", numel(dbstack()));'
            'end'};
    as_with_signal_alone(build, body, {
        ['addpath(own); function f(), v = 7; [~, b] = NAME(v, 2); say(b, w); NAME(v); say(ans); end' ...
         "\n" 'f()'], '^2 2 0 v .* 7 3 1 0 1 v .* 7$'
        'addpath(own); try_to("NAME()"); try, NAME(-1); catch e, say(e.identifier, e.stack(1).name); end', ...
        'of, mine.*mine:id'});
end

function changing_files(build)
    rewrite = @(code) ['pause(1.1); f = fopen([own "/NAME.m"], "w"); fputs(f, "' code '"); fclose(f); rehash;'];
    as_with_signal_alone(build, counter(), {
        ['addpath(own); say(NAME());' rewrite('function y = NAME(), y = 7; end') 'say(NAME())'], '^1 7$'
        'addpath(own); NAME(); rmpath(own); try, NAME(); end; addpath(own); say(NAME())', '^1$'
        'addpath(own); NAME(); rmpath(own); addpath(own); say(NAME())', '^2$'});
    as_with_signal_alone(build, {'function y = NAME(), y = ; end'}, {
        'addpath(own); try_to("NAME()"); try_to("NAME()")', 'syntax error.*syntax error'});
    as_with_signal_alone(build, {'v = 7;'}, {'addpath(own); NAME; say(v)', '^7$'});
end

function other_definitions(build)
    as_with_signal_alone(build, counter(), {
        ['function y = NAME(), y = 7; end' "\n" 'say(NAME()); addpath(own); clear NAME; say(NAME())'], '^7 1$'
        ['autoload("NAME", [own "/NAME.m"]); path(path()); addpath(folder); rmpath(folder);' ...
         'known = autoload(); say(known(strcmp({known.function}, "NAME")).file)'], '^OWN'
        'NAME = 7; say(NAME, exist("NAME")); addpath(own); clear NAME; say(NAME())', '^7 1 1$'});
end

function leaving_the_path(build)
    asked = 'try_to("NAME(ARGS)"); say(exist("NAME"), which("NAME")); try_to("nargin(''NAME'')");';
    as_with_signal_alone(build, counter(), {
        ['path(bare);' asked], 'must be a vector 2 '
        ['path(bare, own); h = @NAME; try_to("h(ARGS)");' asked], 'must be a vector.*must be a vector 2 '
        ['addpath(own); NAME(); path(own, bare); clear NAME;' asked], '^1 2 OWN'
        ['warning off; rmpath([folder "/"]);' asked], 'must be a vector 2 '
        ['warning off; rmpath(genpath(folder));' asked], 'must be a vector 2 '
        ['restoredefaultpath(); try, NAME(ARGS); catch e, say(e.identifier); end;' asked], ...
        '^Octave:undefined-function .* 0 '
        ['restoredefaultpath(); pkg load signal;' asked], 'must be a vector 2 '
        ['path(bare); pkg unload signal;' asked], 'undefined.* 0 '});
    back = 'p = path(); path(bare); try, NAME(ARGS); end; path(p); pkg load signal; say(NAME(ARGS)(:)'')';
    assert(show(build, true, 'bitrevorder', counter(), back), '1 1 1 1');
    held = 'h = @NAME; restoredefaultpath(); say(h(0:3)); rehash; say(h(0:3))';
    assert(show(build, true, 'bitrevorder', counter(), held), '0 2 1 3 0 2 1 3');
end

function loading_and_unloading(build)
    as_with_signal_alone(build, counter('if nargin == 1, mlock(); end'), {
        'addpath(own); NAME(); UNLOAD say(NAME()); LOAD say(NAME()); UNLOAD LOAD say(NAME())', '^2 3 4$'
        'addpath(own); NAME(); clear NAME; UNLOAD say(NAME()); LOAD clear NAME; say(NAME())', '^1 1$'
        'addpath(own); NAME(1); UNLOAD clear NAME; say(NAME()); LOAD clear NAME; say(NAME())', '^2 3$'
        'addpath(own); NAME(1); munlock NAME; UNLOAD clear NAME; say(NAME())', '^1$'
        ['function y = NAME(), y = 7; end' "\n" 'UNLOAD say(NAME()); LOAD say(NAME())'], '^7 7$'
        'clear ans; UNLOAD LOAD say(exist("ans", "var"))', '^0$'});
    % Each name that PKG_ADD, PKG_DEL or what they call might use. signal's own would not stand this.
    crowded = ['names = [__builtins__(); {"fullfile"; "fileparts"; "name"; "known"; "is_wanted"}];' ...
               'names = setdiff(names(cellfun(@isvarname, names)), {"addpath", "rmpath", "clear", "ans"});' ...
               'steps = [sprintf("%s = 7; ", names{:}) "UNLOAD LOAD kept = autoload + true; clear -x kept say"];' ...
               'lastwarn("mine"); eval(steps);' ...
               'say(kept, lastwarn(), exist("ans", "var")); pkg unload signal; pkg load signal; say(NAME(ARGS)(1))'];
    assert(show(build, true, 'bitrevorder', counter(), crowded), '14 mine 0 1');
end

function in_packages(build)
    for package = {'+m/', 'm.'; '+m/+n/+o/', 'm.n.o.'}'
        within = @(body, cases) as_with_signal_alone(build, {[package{1} 'NAME.m'], body}, ...
            [strcat({'addpath(own);'}, strrep(cases(:, 1), 'FULL', [package{2} 'NAME'])), cases(:, 2)]);
        calls = {'FULL()', 'FULL', 'feval("FULL")', 'feval(@FULL)', 'str2func("FULL")()', ...
                 'eval("FULL()")', '(@() FULL())()', 'builtin("FULL")', 'arrayfun(@FULL, 1)'};
        changes = {'rehash', 'cd(own)', 'cd ..', 'addpath(own)', 'clear NAME', 'UNLOAD', 'LOAD', ...
                   'pkg unload signal', 'pkg load signal'};
        within(counter(), {
            after_each(calls, 'try_to(''COMMAND'');'), '^1 2 3 4 5 6 7 '
            after_each(flip(calls), 'rehash; try_to(''COMMAND'');'), ' \d+ \d+ \d+$'
            after_each(changes, 'COMMAND; say(FULL());'), '^1 2 3 4 5 6 7 8 9$'
            after_each({'clear FULL', 'clear *revorder', 'clear -f -x say', 'clear all'}, ...
                       'FULL(); FULL(); COMMAND; disp(FULL());'), '^1 1 1 1$'
            'h = @FULL; say(h()); UNLOAD say(h(), cellfun(h, {1}))', '^1 2 3$'
            % Looked up, but not called.
            'w = which("FULL"); UNLOAD say(FULL())', '^1$'
            'FULL(); path(own, bare); say(FULL() > 0, numel(FULL(1:4)))', '^1 1$'
            'FULL(); rmpath(own); try, feval("FULL", ARGS); catch, say("refused"); end', '^refused$'
            'FULL(); restoredefaultpath(); rehash; try_to("FULL(1:2)")', 'undefined|not exist'});
    end
    within = @(body, cases) as_with_signal_alone(build, {'+m/NAME.m', body; 'NAME.m', counter()}, cases);
    within({'function [a, b] = NAME(x, varargin)'
            'say(nargin, nargout, isargout(1), inputname(1, false), mfilename());'
            'a = b = NAME(x, varargin{:});'
            'end'}, {
        % Inside it, the bare name is the user's other function, or else the drop-in.
        'addpath(own); v = 5; [~, b] = m.NAME(v); say(b, NAME(), m.NAME(v))', '^1 2 .* 1 2 3$'
        ['addpath(own); rename([own "/NAME.m"], [own "/other.m"]); rehash;' ...
         'v = 0:3; say(m.NAME(v, {2}{1:nnz("NAME"(1) == "d")}))'], '0 2 1 3$'});
    within(counter('if nargin == 1, mlock(); end'), {
        'addpath(own); m.NAME(1); clear all; disp(m.NAME()); munlock m.NAME; clear all; disp(m.NAME())', '^2 1$'
        ['addpath(own); m.NAME(); pause(1.1); f = fopen([own "/+m/NAME.m"], "w");' ...
         'fputs(f, "function y = NAME(), y = 7; end"); fclose(f); rehash; say(m.NAME())'], '^7$'});
end

function others_in_packages(build)
    seven = {'function y = f(varargin), y = 7; end'};
    a_class = {'classdef NAME'; 'properties, p = 7; end'; 'end'};
    twice = @(code) ['addpath(own); say(' code '); rehash; say(' code ')'];
    as_with_signal_alone(build, {'+m/NAME.m', a_class}, {twice('m.NAME().p'), '^7 7$'});
    as_with_signal_alone(build, {'+m/@NAME/NAME.m', a_class}, {twice('m.NAME().p'), '^7 7$'});
    failing = @(code) ['addpath(own); try, ' code '; catch, say("refused"); end'];
    as_with_signal_alone(build, {'+m/f.m', seven}, {
        'addpath(own); try_to("m.NAME(1:2)")', 'does not exist'
        failing('feval("m.NAME", ARGS)'), '^refused$'
        failing('feval("no.such.NAME", ARGS)'), '^refused$'});
end

function methods_of_that_name(build)
    method = {'function y = NAME(varargin)'; 'persistent count = 0;'; 'y = ++count;'; 'end'};
    thrice = @(code) ['addpath(own); say(' code '); rehash; say(' code '); UNLOAD say(' code ')'];
    as_with_signal_alone(build, {'@char/NAME.m', method}, {thrice('NAME("ab")'), '^1 2 3$'});
    as_with_signal_alone(build, {'@old/old.m', {'function x = old(), x = class(struct(), "old"); end'}
                                 '@old/NAME.m', method}, {thrice('NAME(old())'), '^1 2 3$'});
    as_with_signal_alone(build, {'+m/@new/new.m', {'classdef new'; 'methods'; 'y = NAME(x)'; 'end'; 'end'}
                                 '+m/@new/NAME.m', method}, {thrice('NAME(m.new())'), '^1 2 3$'});
    as_with_signal_alone(build, {'new.m', [{'classdef new'; 'methods (Static)'}; method; {'end'; 'end'}]}, {
        thrice('new.NAME(1)'), '^1 2 3$'
        thrice('feval(@new.NAME, 1)'), '^1 2 3$'
        'addpath(own); try, say(feval("new.NAME", ARGS)); catch, say("refused"); end', '^(1|refused)$'});
    as_with_signal_alone(build, {'private/NAME.m', method; 'f.m', {'function y = f(), y = NAME(); end'}}, ...
                         {thrice('f()'), '^1 2 3$'});
end

function our_files_seem_new(build)
    % Octave then loads ours anew at every check.
    trial = fullfile(fileparts(mfilename('fullpath')), '..', '..', 'octave', 'package', 'trial', 'own');
    [own, remove] = folder_with('bitrevorder.m', strrep(counter('mlock();'), 'NAME', 'bitrevorder'));
    counting = 'addpath(own); first = bitrevorder(); rehash(); assert([first, bitrevorder()], [1 2]);';
    for row = {'dated("now"); addpath(copy);', counting
               'dated("tomorrow"); addpath(copy); assert(any(strfind(lastwarn(), "follow the path")));', counting
               'addpath(copy); dated("now");', ''}'
        copy = tempname();
        copyfile(build.folder, copy);
        remove_copy = onCleanup(@() assert(system(['rm -r "' copy '"']) == 0));
        in_new_octave(build, '', {
            sprintf('own = "%s"; trial = "%s"; copy = "%s";', own, trial, copy)
            'dated = @(when) assert(system(["touch -d " when " " copy "/*.oct"]), 0);'
            'rmpath(fileparts(which("dfp"))); clear functions; pause(1.05 - mod(time(), 1));'
            row{1}
            'assert(bitrevorder(0:3), [0 2 1 3]);'
            'addpath(trial); assert({bitrevorder(0:3), inner.bitrevorder(0:3)}, {"own", "inner"});'
            row{2}});
    end
end

function what_still_differs(build)
    % As docs/differences.md has them.
    ours = @(steps) show(build, true, 'bitrevorder', counter(), steps);
    assert(ours('addpath(own); say(exist("NAME"), strncmp(which("NAME"), folder, numel(folder)))'), '3 1');
    assert(ours('addpath(own); try, dbstop NAME; end; say(numel(dbstatus()))'), '0');
    assert(ours('h = @NAME; addpath(own); say(h())'), '1');
    assert(ours('addpath(own); h = @NAME; rmpath(own); say(h(0:3))'), '0 2 1 3');
    assert(ours('addpath(own); NAME(); path(own, bare); say(NAME())'), '1');
    % A fresh session, in which the drop-in has not been called.
    assert(ours('clear NAME; addpath(own); h = @NAME; rmpath(own); say(h(0:3))'), '1');
    assert(any(strfind(ours('clear NAME; pkg unload signal; pkg load signal; h = @NAME; try_to("h(ARGS)")'), ...
                       'must be a vector')));
    saved = 'UNLOAD reference = @NAME; LOAD say(reference(1:4)); profile on; reference(1:4); profile off;';
    assert(ours([saved 'say(any(strcmp({profile("info").FunctionTable.FunctionName}, "dec2base")))']), '1 3 2 4 0');
    subpackage = {'+m/+NAME/f.m', {'function y = f(x), y = 7; end'}};
    assert(show(build, true, 'bitrevorder', subpackage, 'addpath(own); try, m.NAME.f(1); catch, say(0); end'), '0');
    in_package = @(steps) show(build, true, 'bitrevorder', {'+m/NAME.m', counter()}, steps);
    assert(in_package('addpath(own); w = which("m.NAME"); path(own, bare); say(m.NAME(0:3))'), ...
           merge(compare_versions(version(), '7', '<'), '1', '0 2 1 3'));
    inner = @(has_digitrev) show(build, has_digitrev, 'digitrevorder', ...
                                 {'function [y, i] = NAME(x, r), y = i = 7; end'}, ...
                                 'addpath(own); say(bitrevorder(5))');
    assert({inner(false), inner(true)}, {'7', '5'});
    wrapper = {'function y = NAME(x), y = digitrev([x, 9], 2); end'};
    assert(show(build, true, 'bitrevorder', wrapper, 'addpath(own); say(NAME(1:3))'), '1 3 2 9');
end
