function digitrev_test()
    % DIGITREV_TEST Test digitrev on this machine.
    %   DIGITREV_TEST tests the digitrev functions that are on your path. It
    %   compares them with a simple, slow reversal, and with your toolbox if you
    %   have one. That takes up to a minute. It ends with a report, which also
    %   lists the tests that could not run on your computer. The report says
    %   where to send it. If a test failed, DIGITREV_TEST then raises an error.
    %
    %   Your path, current folder, warning settings and random number generator
    %   stay as they were.
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also BITREVORDER, DIGITREVORDER, DIGITREV.

    found = session_state();
    work = tempname();
    restore = onCleanup(@() restore_session(found, work));
    home = fileparts(mfilename('fullpath'));
    copy_tests(home, work);
    addpath(work, fullfile(work, 'support'));
    % Helpers run in WORK, where no file of the user's can stand in for them. But such a file may
    % hide one of digitrev's functions, and the report must say so.
    cd(work);
    names = public_functions();
    cd(found.folder);
    in_force = cellfun(@what_runs, names);
    cd(work);
    test_and_report(names, in_force, how_to_mend(home));
end

function advice = how_to_mend(home)
    if isfolder(fullfile(home, 'packinfo'))
        advice = 'Run pkg install on digitrev''s archive again, and restart Octave.';
    elseif isfile(fullfile(home, 'digitrev_install.m'))
        advice = 'Run digitrev_install.';
    else
        advice = 'Run digitrev_install, from the MATLAB download.';
    end
end

function found = what_runs(name)
    % The file that a call reaches, and the error if that is compiled but cannot be used.
    found = struct('file', '', 'error', '');
    try
        found.file = which(name);
        [~, ~, extension] = fileparts(found.file);
        if any(strcmp(extension, {'.oct', ['.' mexext()]}))
            feval(name);
        end
    catch problem
        if ~any(strcmp(problem.identifier, {'MATLAB:minrhs', 'Octave:invalid-fun-call'}))
            found.error = problem.message;
        end
    end
end

function found = session_state()
    found = struct('folder', pwd(), 'path', path(), 'warnings', warning());
    [found.last_warning{1:2}] = lastwarn();
    if is_octave()
        found.octave = octave_state();
    else
        found.stream = RandStream.getGlobalStream();
    end
end

function restore_session(found, work)
    cd(found.folder);
    % Unlike path, rmpath lets Octave's packages undo what else they did on loading.
    % One folder may take another with it.
    entries = @() strsplit(path(), pathsep());
    for added = reshape(setdiff(entries(), strsplit(found.path, pathsep())), 1, [])
        if any(strcmp(entries(), added{1}))
            rmpath(added{1});
        end
    end
    path(found.path);
    remove_folder(work);
    if is_octave()
        restore_octave(found.octave);
    else
        RandStream.setGlobalStream(found.stream);
    end
    % Octave would keep the states of identifiers that are new.
    warning('on', 'all');
    warning(found.warnings);
    lastwarn(found.last_warning{:});
end

function found = octave_state()
    % Loading signal leaves autoloads behind.
    found = struct('state', rand('state'), 'seed', rand('seed'), 'autoloads', {autoload()});
    % Only a draw shows whether the old generator is the one in use.
    rand();
    found.is_old_generator = isequal(rand('state'), found.state);
end

function restore_octave(found)
    rand('state', found.state);
    if found.is_old_generator
        rand('seed', found.seed);
    end
    warning('off', 'Octave:autoload-relative-file-name');
    for entry = reshape(autoload(), 1, [])
        if ~any(strcmp(entry.('function'), {found.autoloads.('function')}))
            autoload(entry.('function'), entry.file, 'remove');
        end
    end
end
