function installed = digitrev_install(varargin)
    % DIGITREV_INSTALL Install digitrev, and put it before the toolbox on the path.
    %   The unzipped folder usually needs only ADDPATH. Run this instead on a Mac,
    %   or if the MEX files do not load, or if a BITREVORDER or DIGITREVORDER of
    %   your own must still run in place of digitrev's, or if you installed an
    %   earlier release with it.
    %
    %   DIGITREV_INSTALL puts the MEX files in the folder "build" beside this
    %   file, checks them, and puts that folder on the path just before the
    %   toolbox. Your own folders that come before the toolbox stay first.
    %   This file's own folder goes last, so that it can run again from any
    %   folder. Run SAVEPATH afterwards to keep the path.
    %
    %   It uses the MEX files that came in the download. If there are none for
    %   your system, or they do not load, it builds new ones. That needs a C
    %   compiler (see "mex -setup"). It also needs Rust if the download has no
    %   library for your system.
    %
    %   DIGITREV_INSTALL(FOLDER) installs into FOLDER, which then needs no other
    %   file of the download. RMPATH the download before you delete it. FOLDER
    %   may have files of your own. If the install would replace one, it stops
    %   before it changes anything.
    %
    %   DIGITREV_INSTALL(..., '-build') always builds new MEX files.
    %
    %   FOLDER = DIGITREV_INSTALL(...) returns the folder. RMPATH(FOLDER) brings
    %   the toolbox's functions back.
    %
    %   To find the manual, see "help digitrev".
    %
    %   See also DIGITREV_TEST, BITREVORDER, DIGITREVORDER, DIGITREV, DFP, VDRO.

    if ~is_octave() && verLessThan('matlab', '9.4')
        error('digitrev:notBuilt', ...
              'digitrev_install: this is MATLAB %s, but digitrev needs R2018a or later.', ...
              version());
    end
    home = find_home(fileparts(mfilename('fullpath')));
    [folder, must_build] = read_arguments(varargin, fullfile(home.folder, 'build'));
    platform = find_platform(home, computer('arch'));
    if ~isfolder(folder)
        mkdir(folder);
    end
    folder = in_folder(folder, @pwd);
    plan = plan_install(home, platform, folder);

    for name = plan.outdated
        remove_file(folder, name{1});
    end
    for script = plan.scripts
        write_bytes(fullfile(folder, script.name), script.bytes);
    end
    if must_build || ~takes_ready_files(platform, folder)
        [work, remove_work] = build_mex_files(home, platform, folder);
        install_binaries(platform, work, folder);
    end
    if strcmp(pwd(), home.functions)
        mend_current_folder(home, platform, folder);
    end
    put_on_path(folder, home);

    fprintf('digitrev is installed in %s\nRun savepath to keep it on the path.\n', folder);
    if nargout > 0
        installed = folder;
    end
end

function [folder, must_build] = read_arguments(given, folder)
    is_text = @(value) ischar(value) && isrow(value) || isstring(value) && isscalar(value);
    texts = cellfun(@char, given(cellfun(is_text, given)), 'UniformOutput', false);
    folders = texts(~strcmp(texts, '-build'));
    must_build = numel(folders) < numel(texts);
    if numel(texts) < numel(given) || numel(folders) > 1 || any(strncmp(folders, '-', 1))
        error('digitrev:badOption', 'digitrev_install: give at most a folder and ''-build''.');
    elseif ~isempty(folders)
        folder = folders{1};
    end
end

function taken = takes_ready_files(platform, folder)
    taken = isfile(fullfile(platform.prebuilt, ['dfp.' mexext()]));
    if taken
        try
            install_binaries(platform, platform.prebuilt, folder);
        catch problem
            if strcmp(problem.identifier, 'digitrev:shadowed')
                rethrow(problem);
            end
            fprintf(['The MEX files in the download do not work on this computer, so new ones ' ...
                     'are built.\n%s\n'], problem.message);
            taken = false;
        end
    end
end

function mend_current_folder(home, platform, folder)
    % The unzipped folder outranks the path while the user is in it, so it must work too.
    try
        check(pwd());
    catch
        try
            plan_install(home, platform, pwd());
            install_binaries(platform, folder, pwd());
        catch problem
            fprintf(['The MEX files in the current folder do not work on this computer, so CD ' ...
                     'to another folder.\n%s\n'], problem.message);
        end
    end
end

function install_binaries(platform, source, folder)
    % Windows cannot remove a file that is loaded.
    names = function_names();
    clear(names{:});
    for file = compiled_files(platform)
        write_bytes(fullfile(folder, file{1}), read_bytes(fullfile(source, file{1})));
    end
    lift_quarantine(platform, source);
    lift_quarantine(platform, folder);
    in_folder(folder, @() check(folder));
end

function lift_quarantine(platform, folder)
    % macOS will not load what came through a browser. For a file that did not, xattr fails.
    if ismac()
        [~, ~] = run_tool(folder, ['xattr -d com.apple.quarantine ' ...
                                   strjoin(compiled_files(platform))]);
    end
end

function check(folder)
    % The current folder comes first, once the host has forgotten what it found before.
    names = function_names();
    clear(names{:});
    for k = 1:numel(names)
        found = which(names{k});
        if ~strcmp(found, fullfile(folder, [names{k} '.' mexext()]))
            error('digitrev:shadowed', ...
                  'digitrev_install: %s is still %s. Remove that file, and try again.', ...
                  names{k}, found);
        end
    end
    bits = [0 4 2 6 1 5 3 7];
    results = {bitrevorder((0:7) * 1i) / 1i, digitrevorder(0:7, 2), digitrev(0:7, [2 2 2]), ...
               dfp(0, 8), vdro(8, 2) - 1, cumsum([0 mkCAPF(8)]), mkFPerm(8) - 1, ...
               digitrevint(0:7, 2, 3)};
    if ~isequal(bits, results{:})
        error('digitrev:internal', 'digitrev_install: the new functions give wrong results.');
    end
end
