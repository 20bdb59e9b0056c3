function tests = walks()
    % Random walks over the path. Each runs with signal alone and with digitrev beside it, and the
    % two must show the same, but that digitrev's files stand for signal's while it is loaded.
    tests = {@as_with_signal_alone};
end

function as_with_signal_alone(build)
    count = str2double(getenv('DIGITREV_WALKS'));
    if isnan(count)
        count = merge(build.is_quick, 4, 16);
    end
    seen = {};
    for seed = 1:count
        rand('twister', seed);
        name = {'bitrevorder', 'digitrevorder'}{1 + mod(seed, 2)};
        % One name at a time, as signal's bitrevorder would call a user's digitrevorder.
        [scratch, remove] = users_folders({name});
        [steps, is_loaded] = random_steps(80, name);
        theirs = shown_with_signal_alone(build, scratch, steps);
        ours = shown(build, scratch, steps);
        expected = theirs;
        expected(is_loaded) = strrep(theirs(is_loaded), 'signal', 'digitrev');
        wrong = find(~strcmp(ours, expected), 1);
        assert(isempty(wrong), 'walk %d shows "%s" and not "%s" after:\n%s', seed, ours{wrong}, ...
               expected{wrong}, strjoin(steps(1:wrong), "\n"));
        seen = union(seen, strtok(ours));
    end
    assert(all(ismember({'digitrev', 'signal', 'own1'}, seen)), 'the walks met too little');
end

function lines = shown_with_signal_alone(build, scratch, steps)
    % None of our code runs, so valgrind has nothing to watch.
    runner = getenv('DIGITREV_RUNNER');
    restore = onCleanup(@() setenv('DIGITREV_RUNNER', runner));
    setenv('DIGITREV_RUNNER', '');
    lines = shown(build, scratch, regexprep(steps, '^(rm|add)path\(folder.*', 'rehash;'));
end

function lines = shown(build, scratch, steps)
    % What each step prints.
    start = {sprintf('folder = "%s"; cd("%s");', build.folder, scratch)};
    output = in_new_octave(build, '', [start; strcat({'printf("\n>"); '}, steps); {'disp("")'}], ...
                           'without the build');
    lines = strtrim(regexp(output, '^>[^\n]*', 'match', 'lineanchors'))';
    lines = regexprep(lines, '^>', '');
    assert(numel(lines), numel(steps));
end

function [steps, is_loaded] = random_steps(count, name)
    % IS_LOADED says of each step whether what it shows was found while digitrev was loaded.
    [steps, is_loaded] = deal(cell(count, 1), false(count, 1));
    has = struct('signal', false, 'folder', false, 'own1', false, 'own2', false, 'other', false);
    kept_while_loaded = [];
    pick = @(list) list{randi(numel(list))};
    call = @(what) ['[owner, calls] = whose_is(' what '); printf("%s %d", owner, calls);'];
    for k = 1:count
        kind = pick({'signal', 'folder', 'own1', 'own2', 'other', 'change', 'look', 'look', 'look', 'look'});
        is_loaded(k) = has.folder;
        if strcmp(kind, 'change')
            step = pick({'clear NAME;', 'clear -f;', 'rehash;', 'path(path());'});
        elseif strcmp(kind, 'look') && has.signal
            step = pick({call('"NAME"'), call('@NAME'), 'kept = @NAME;', ...
                         merge(isempty(kept_while_loaded), '', call('kept')), ...
                         ['printf("%s", regexprep(which("NAME"), {".*oct$", ".*(signal|own\\d).*"}, ' ...
                          '{"digitrev", "$1"}));']});
            if strncmp(step, 'kept', 4)
                kept_while_loaded = has.folder;
            elseif any(strfind(step, 'kept'))
                is_loaded(k) = kept_while_loaded;
            end
        elseif any(strcmp(kind, {'look', 'signal'}))
            % Without signal there is nothing to compare with.
            step = merge(has.signal, 'pkg unload signal;', 'pkg load signal;');
            has.signal = ~has.signal;
        else
            place = merge(strcmp(kind, 'folder'), 'folder', ['[pwd() "/' kind '"]']);
            is_leaving = has.(kind) && rand() < 0.6;
            step = merge(is_leaving, ['rmpath(' place ');'], ['addpath(' place pick({'', '', ', "-end"'}) ');']);
            has.(kind) = ~is_leaving;
        end
        steps{k} = strrep(step, 'NAME', name);
    end
end
