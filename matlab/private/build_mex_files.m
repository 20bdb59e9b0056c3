function [work, remove_work] = build_mex_files(home, platform, destination)
    % A new folder with each MEX file, and the library. It lasts while REMOVE_WORK does.
    library = fullfile(find_library(home.crate, platform, destination), platform.library);
    work = tempname();
    mkdir(work);
    remove_work = onCleanup(@() remove_folder(work));
    for sources = {home.gateway, fullfile(home.crate, 'include')}
        in_folder(sources{1}, @() copyfile('*', work));
    end
    write_bytes(fullfile(work, platform.library), read_bytes(library));
    link_name = 'digitrev';
    if ispc()
        % Linking digitrev.mexw64, MSVC writes a digitrev.lib of its own.
        link_name = 'digitrev_library';
        write_bytes(fullfile(work, [link_name '.lib']), read_bytes(import_library(library)));
    end
    % Away from the installer's folder, Octave may find no private function that is new to it.
    [names, in_octave] = deal(function_names(), is_octave());
    in_folder(work, @() compile(names, link_name, in_octave));
end

function compile(names, link_name, in_octave)
    flags = mex_flags(in_octave);
    if in_octave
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

function flags = mex_flags(in_octave)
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
    if in_octave
        flags = [flags, search];
    elseif isunix()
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
    write_bytes(fullfile(pwd(), file), uint8(text));
end

function restore_variable(name, value)
    if isempty(value)
        unsetenv(name);
    else
        setenv(name, value);
    end
end
