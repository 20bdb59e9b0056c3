function installed = digitrev_install(folder)
    % DIGITREV_INSTALL Build digitrev, and put it ahead of the toolbox.
    %   DIGITREV_INSTALL builds the MEX files into the folder "build" beside
    %   this file, checks them, and puts that folder on the path: ahead of the
    %   toolbox, and behind any folder of yours that is ahead of the toolbox.
    %   It needs a C compiler (see "mex -setup"), and Rust unless a library for
    %   this platform came prebuilt. Run SAVEPATH afterwards to keep the path.
    %
    %   DIGITREV_INSTALL(FOLDER) builds into FOLDER, which is self-contained.
    %
    %   FOLDER = DIGITREV_INSTALL(...) returns the folder. RMPATH(FOLDER) brings
    %   the toolbox's functions back.
    %
    %   See also BITREVORDER, DIGITREVORDER, DIGITREV, DFP, VDRO.

    here = fileparts(mfilename('fullpath'));
    if nargin < 1
        folder = fullfile(here, 'build');
    end
    folder = char(folder);
    if ~exist(folder, 'dir')
        mkdir(folder);
    end
    folder = in_folder(folder, @pwd);

    % The zip carries the crate; in a clone, this folder is inside it.
    crate = fullfile(here, 'library');
    if ~exist(crate, 'dir')
        crate = fileparts(here);
    end
    help_files = dir(fullfile(here, 'functions', '*.m'));
    names = strrep({help_files.name}, '.m', '');

    build_mex_files(names, fullfile(here, 'gateway'), crate, folder);
    copyfile(fullfile(here, 'functions', '*'), folder, 'f');
    in_folder(folder, @() check(names, folder));
    put_on_path(folder, names);

    fprintf('digitrev is ready in %s\nRun savepath to keep it on the path.\n', folder);
    if nargout > 0
        installed = folder;
    end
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
               dfp(0, 8), vdro(8, 2) - 1, cumsum([0 mkCAPF(8)]), mkFPerm(8) - 1};
    if ~isequal(bits, results{:})
        error('digitrev:internal', 'digitrev_install: the new functions give wrong results.');
    end
end
