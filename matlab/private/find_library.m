function library = find_library(crate)
    % The path of the shared library: the prebuilt one if it suits this platform, or a new one.
    if ispc()
        name = 'digitrev.dll';
    elseif ismac()
        name = 'libdigitrev.dylib';
    else
        name = 'libdigitrev.so';
    end

    if isunix()
        [~, platform] = system('uname -sm');
        prebuilt = fullfile(crate, 'prebuilt', strrep(strtrim(platform), ' ', '-'));
        library = fullfile(prebuilt, name);
        if exist(library, 'file') && in_folder(prebuilt, @() is_loadable(name))
            return
        end
    end

    % A host started from the desktop may not have the shell's PATH.
    cargo = 'cargo';
    [status, ~] = system('cargo --version');
    if status ~= 0 && isunix()
        cargo = '"$HOME/.cargo/bin/cargo"';
    end
    command = [cargo ' build --release --locked --target-dir target'];
    if in_folder(crate, @() system(command)) ~= 0
        error('digitrev:notBuilt', ...
              ['digitrev_install: no library is prebuilt for this system, and cargo could ' ...
               'not build one. Install Rust from https://rustup.rs, and try again.']);
    end
    library = fullfile(crate, 'target', 'release', name);
end

function loadable = is_loadable(name)
    % A library from a newer Linux may want symbols that this C library lacks.
    [~, report] = system(['ldd ./' name ' 2>&1']);
    loadable = isempty(regexp(report, '\.so[^\n]*not found', 'once'));
end
