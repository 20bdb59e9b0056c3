function tests = names()
    % Whatever acts on a drop-in by its name, in the OCT gateway. Each list of steps runs with signal
    % alone and with digitrev beside it, and both must show the same.
    tests = {@clearing, @locking, @handles, @wrappers, @seen_from_inside, @changing_files, ...
             @other_definitions, @leaving_the_path, @what_still_differs};
end

function shown = show(build, has_digitrev, name, body, steps)
    % In STEPS and in BODY, the user's function, NAME stands for the name and ARGS for arguments
    % that only ours accepts. That function is in the folder `own`, which starts off the path.
    filled = @(text) strrep(strrep(text, 'NAME', name), 'ARGS', ...
                            merge(name(1) == 'b', 'ones(2)', 'ones(2), 2'));
    [own, remove] = folder_with([name '.m'], filled(body));
    % Octave goes on reloading a file that is not a whole second old.
    assert(system(sprintf('touch -t 200701010000 "%s"/*.m', own)) == 0);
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

function what_still_differs(build)
    % As docs/differences.md has them.
    ours = @(steps) show(build, true, 'bitrevorder', counter(), steps);
    assert(ours('addpath(own); say(exist("NAME"), strncmp(which("NAME"), folder, numel(folder)))'), '3 1');
    assert(ours('addpath(own); try, dbstop NAME; end; say(numel(dbstatus()))'), '0');
    assert(ours('h = @NAME; addpath(own); say(h())'), '1');
    assert(ours('addpath(own); NAME(); rmpath(folder); say(NAME())'), '1');
    inner = @(has_digitrev) show(build, has_digitrev, 'digitrevorder', ...
                                 {'function [y, i] = NAME(x, r), y = i = 7; end'}, ...
                                 'addpath(own); say(bitrevorder(5))');
    assert({inner(false), inner(true)}, {'7', '5'});
    wrapper = {'function y = NAME(x), y = digitrev([x, 9], 2); end'};
    assert(show(build, true, 'bitrevorder', wrapper, 'addpath(own); say(NAME(1:3))'), '1 3 2 9');
end
