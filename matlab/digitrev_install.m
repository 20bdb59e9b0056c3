function installed = digitrev_install(varargin)
    % DIGITREV_INSTALL Install digitrev, and put it before the toolbox on the path.
    %   The unzipped folder usually needs only ADDPATH. Run this instead on a Mac,
    %   or if the MEX files do not load, or if a BITREVORDER or DIGITREVORDER of
    %   your own must still run in place of digitrev's.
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
    %   file of the download. RMPATH the download before you delete it.
    %
    %   DIGITREV_INSTALL(..., '-build') always builds new MEX files.
    %
    %   FOLDER = DIGITREV_INSTALL(...) returns the folder. RMPATH(FOLDER) brings
    %   the toolbox's functions back.
    %
    %   See also DIGITREV_TEST, BITREVORDER, DIGITREVORDER, DIGITREV, DFP, VDRO.

    home = find_home(fileparts(mfilename('fullpath')));
    [folder, must_build] = read_arguments(varargin, fullfile(home.folder, 'build'));
    if ~isfolder(folder)
        mkdir(folder);
    end
    folder = in_folder(folder, @pwd);
    platform = find_platform(home, computer('arch'));

    lift_quarantine(home.folder);
    install_scripts(home, folder);
    if must_build || ~takes_ready_files(platform, folder)
        [work, remove_work] = build_mex_files(home, platform, folder);
        install_binaries(platform, work, folder);
    end
    if strcmp(pwd(), home.functions)
        mend_current_folder(platform, folder);
    end
    put_on_path(folder, home);

    fprintf('digitrev is installed in %s\nRun savepath to keep it on the path.\n', folder);
    if nargout > 0
        installed = folder;
    end
end

function [folder, must_build] = read_arguments(given, folder)
    given = cellfun(@char, given, 'UniformOutput', false);
    must_build = any(strcmp(given, '-build'));
    given(strcmp(given, '-build')) = [];
    if numel(given) > 1 || any(strncmp(given, '-', 1))
        error('digitrev:badOption', 'digitrev_install: give at most a folder and ''-build''.');
    elseif ~isempty(given)
        folder = given{1};
    end
end

function install_scripts(home, folder)
    % The help, the examples, and digitrev_identify and digitrev_test with all that they need.
    copy_scripts(home.functions, function_names(), folder);
    copy_scripts(fullfile(home.functions, 'private'), {'not_built'}, fullfile(folder, 'private'));
    if ~strcmp(folder, home.folder)
        copy_scripts(home.folder, {'digitrev_identify', 'digitrev_test'}, folder);
        hidden = fullfile(home.folder, 'private');
        helpers = regexp(fileread(fullfile(hidden, 'self_test_helpers.txt')), '\w+', 'match');
        helpers = [helpers, scripts_like(fullfile(hidden, 'identify_*.m'))];
        copy_scripts(hidden, helpers, fullfile(folder, 'private'));
        examples = scripts_like(fullfile(home.examples, '*.m'));
        copy_scripts(home.examples, examples, fullfile(folder, '+digitrev_examples'));
        remove_folder(fullfile(folder, 'private', 'digitrev_tests'));
        copy_tests(home.folder, fullfile(folder, 'private', 'digitrev_tests'));
    end
end

function names = scripts_like(pattern)
    listing = dir(pattern);
    names = strrep({listing.name}, '.m', '');
end

function copy_scripts(source, names, folder)
    if strcmp(source, folder)
        return
    elseif ~isfolder(folder)
        mkdir(folder);
    end
    for name = names
        copyfile(fullfile(source, [name{1} '.m']), folder, 'f');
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

function mend_current_folder(platform, folder)
    % The unzipped folder outranks the path while the user is in it, so it must work too.
    try
        check(pwd());
    catch
        try
            install_binaries(platform, folder, pwd());
        catch problem
            fprintf(['The MEX files in the current folder do not work on this computer, so CD ' ...
                     'to another folder.\n%s\n'], problem.message);
        end
    end
end

function install_binaries(platform, source, folder)
    % Writing into a file that is loaded would crash the host.
    names = function_names();
    clear(names{:});
    if ~strcmp(source, folder)
        for file = [strcat(names, ['.' mexext()]), {platform.library}]
            if isfile(fullfile(folder, file{1}))
                delete(fullfile(folder, file{1}));
            end
            copyfile(fullfile(source, file{1}), folder);
        end
    end
    lift_quarantine(folder);
    in_folder(folder, @() check(folder));
end

function lift_quarantine(folder)
    % macOS will not load what came through a browser.
    if ismac()
        [~, ~] = run_tool(folder, 'xattr -dr com.apple.quarantine .');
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
