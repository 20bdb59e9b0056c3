function installed = digitrev_install(varargin)
    % DIGITREV_INSTALL Install digitrev, and put it ahead of the toolbox.
    %   DIGITREV_INSTALL puts the MEX files in the folder "build" beside this
    %   file, checks them, and puts that folder on the path: ahead of the
    %   toolbox, and behind any folder of yours that is ahead of the toolbox.
    %   Run SAVEPATH afterwards to keep the path.
    %
    %   It takes the ready files that came with it. If there are none for this
    %   platform, or they do not load, it builds them. That needs a C compiler
    %   (see "mex -setup"), and Rust unless the library came prebuilt.
    %
    %   DIGITREV_INSTALL(FOLDER) installs into FOLDER, which is self-contained.
    %
    %   DIGITREV_INSTALL(..., '-build') builds the MEX files in any case.
    %
    %   FOLDER = DIGITREV_INSTALL(...) returns the folder. RMPATH(FOLDER) brings
    %   the toolbox's functions back.
    %
    %   See also BITREVORDER, DIGITREVORDER, DIGITREV, DFP, VDRO.

    here = fileparts(mfilename('fullpath'));
    [folder, must_build] = read_arguments(varargin, fullfile(here, 'build'));
    if ~exist(folder, 'dir')
        mkdir(folder);
    end
    folder = in_folder(folder, @pwd);

    % The zip carries the crate; in a clone, this folder is inside it.
    crate = fullfile(here, 'library');
    if ~exist(crate, 'dir')
        crate = fileparts(here);
    end
    platform = find_platform(crate, computer('arch'));
    help_files = dir(fullfile(here, 'functions', '*.m'));
    names = strrep({help_files.name}, '.m', '');

    copyfile(fullfile(here, 'functions', '*'), folder, 'f');
    if must_build || ~takes_ready_files(names, platform, folder)
        [work, remove_work] = build_mex_files(names, fullfile(here, 'gateway'), crate, platform);
        install_files(names, platform, work, folder);
    end
    put_on_path(folder, names);

    fprintf('digitrev is ready in %s\nRun savepath to keep it on the path.\n', folder);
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

function taken = takes_ready_files(names, platform, folder)
    taken = ~isempty(dir(fullfile(platform.prebuilt, ['*.' mexext()])));
    if taken
        try
            install_files(names, platform, platform.prebuilt, folder);
        catch problem
            if strcmp(problem.identifier, 'digitrev:shadowed')
                rethrow(problem);
            end
            fprintf('The ready MEX files do not work here, so new ones are built.\n%s\n', ...
                    problem.message);
            taken = false;
        end
    end
end

function install_files(names, platform, source, folder)
    % Writing into a file that is loaded would crash the host.
    clear(names{:});
    for file = [strcat(names, ['.' mexext()]), {platform.library}]
        if ~isempty(dir(fullfile(folder, file{1})))
            delete(fullfile(folder, file{1}));
        end
        copyfile(fullfile(source, file{1}), folder);
    end
    if ismac()
        % macOS will not load what came through a browser.
        [~, ~] = run_tool(folder, 'xattr -dr com.apple.quarantine .');
    end
    in_folder(folder, @() check(names, folder));
end

function check(names, folder)
    % The current folder comes first, once the host has forgotten what it found before.
    clear(names{:});
    for k = 1:numel(names)
        found = which(names{k});
        if ~strcmp(found, fullfile(folder, [names{k} '.' mexext()]))
            error('digitrev:shadowed', ...
                  'digitrev_install: %s is still %s. Remove that, and try again.', ...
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
