function [work, remove_work] = build_mex_files(home, platform, destination)
    % A new folder with each MEX file, and the library. It lasts while REMOVE_WORK does.
    library = fullfile(find_library(home.crate, platform, destination), platform.library);
    work = tempname();
    mkdir(work);
    remove_work = onCleanup(@() remove_folder(work));
    copyfile(fullfile(home.gateway, '*'), work);
    copyfile(fullfile(home.crate, 'include', '*'), work);
    copyfile(library, work);
    link_name = 'digitrev';
    if ispc()
        % Linking digitrev.mexw64, MSVC writes a digitrev.lib of its own.
        link_name = 'digitrev_library';
        copyfile(import_library(library), fullfile(work, [link_name '.lib']));
    end
    in_folder(work, @() compile(function_names(), link_name));
end

function compile(names, link_name)
    flags = mex_flags();
    if is_octave()
        % mkoctfile splits the names of its temporary files at spaces.
        previous = getenv('TMPDIR');
        restore = onCleanup(@() restore_variable('TMPDIR', previous));
        setenv('TMPDIR', '.');
    end
    for k = 1:numel(names)
        % A MEX file takes its name from its first source.
        source = [names{k} '.c'];
        write_text(source, sprintf('#define FUNCTION %s\n#include "gateway.c"\n', upper(names{k})));
        mex(source, 'arguments.c', 'arrays.c', '-L.', ['-l' link_name], flags{:});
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
    if ~isfile(file)
        file = fullfile(fileparts(library), 'libdigitrev.dll.a');
    end
end

function write_text(file, text)
    handle = fopen(file, 'w');
    fwrite(handle, text);
    fclose(handle);
end

function restore_variable(name, value)
    if isempty(value)
        unsetenv(name);
    else
        setenv(name, value);
    end
end
