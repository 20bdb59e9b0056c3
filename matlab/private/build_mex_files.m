function build_mex_files(names, gateway, crate, folder)
    % Puts one MEX file for each name in FOLDER, with the library beside them.
    library = find_library(crate);
    work = tempname();
    mkdir(work);
    remove_work = onCleanup(@() remove_folder(work));
    copyfile(fullfile(gateway, '*'), work);
    copyfile(fullfile(crate, 'include', '*'), work);
    copyfile(library, work);
    if ispc()
        copyfile(import_library(library), fullfile(work, 'digitrev.lib'));
    end
    in_folder(work, @() compile(names));

    % Writing into a file that is loaded would crash the host.
    clear(names{:});
    [~, stem, extension] = fileparts(library);
    files = [strcat(names, ['.' mexext()]), {[stem extension]}];
    for k = 1:numel(files)
        if ~isempty(dir(fullfile(folder, files{k})))
            delete(fullfile(folder, files{k}));
        end
        copyfile(fullfile(work, files{k}), folder);
    end
end

function compile(names)
    flags = mex_flags();
    for k = 1:numel(names)
        % A MEX file takes its name from its first source.
        source = [names{k} '.c'];
        write_text(source, sprintf('#define FUNCTION %s\n#include "gateway.c"\n', upper(names{k})));
        mex(source, 'arguments.c', 'arrays.c', '-L.', '-ldigitrev', flags{:});
    end
end

function flags = mex_flags()
    % Each MEX file looks for the library beside itself, as Windows does unasked.
    if ispc()
        search = {};
    elseif ismac()
        search = {'-Wl,-rpath,@loader_path'};
    else
        % In a response file, the dollar is safe from mex and from the shell.
        write_text('origin.rsp', '-rpath $ORIGIN');
        search = {'-Wl,@origin.rsp'};
    end

    flags = {'-R2018a'};
    if is_octave()
        flags = [flags, search];
        return
    end
    if verLessThan('matlab', '9.4')
        flags = {'-largeArrayDims'};
    end
    if isunix()
        flags = [flags, {'CFLAGS=$CFLAGS -std=c99', ['LDFLAGS=$LDFLAGS ' search{1}]}];
    end
end

function file = import_library(library)
    % Rust's MSVC and GNU toolchains name it differently.
    file = [library '.lib'];
    if ~exist(file, 'file')
        file = fullfile(fileparts(library), 'libdigitrev.dll.a');
    end
end

function write_text(file, text)
    handle = fopen(file, 'w');
    fwrite(handle, text);
    fclose(handle);
end

function remove_folder(folder)
    if is_octave()
        confirm_recursive_rmdir(false, 'local');
    end
    rmdir(folder, 's');
end

function answer = is_octave()
    answer = exist('OCTAVE_VERSION', 'builtin') > 0;
end
