function folder = find_library(crate, platform, destination)
    % The folder of the shared library: the prebuilt one if it suits this system, or a new one.
    folder = platform.prebuilt;
    library = fullfile(folder, platform.library);
    if isfile(library) && is_loadable(library, destination)
        return
    end

    [cargo, machine] = find_cargo(crate);
    command = [cargo ' build --release --locked --target-dir target'];
    folder = fullfile(crate, 'target', 'release');
    % A host for Intel processors may be running on an ARM machine.
    [processor, rest] = strtok(machine, '-');
    if ~isempty(platform.processor) && ~strcmp(processor, platform.processor)
        command = [command ' --target ' platform.processor rest];
        folder = fullfile(crate, 'target', [platform.processor rest], 'release');
    end
    fprintf('Building the library: %s\n', command);
    [status, output] = run_tool(crate, command);
    if status ~= 0
        error('digitrev:notBuilt', 'digitrev_install: cargo could not build the library:\n%s', ...
              output);
    end
end

function loadable = is_loadable(library, destination)
    % A Linux may have another C library, or too old a one.
    loadable = ispc() || ismac();
    if ~loadable
        % The download may lie where nothing is allowed to run. No file of the user's has this name.
        [~, trial] = fileparts(tempname(destination));
        write_bytes(fullfile(destination, trial), read_bytes(library));
        [status, report] = run_tool(destination, ['chmod +x ' trial ' && ldd ./' trial]);
        remove_file(destination, trial);
        loadable = status == 0 && isempty(strfind(report, 'not found'));
        if ~loadable
            fprintf('The library in the download does not load on this computer:\n%s\n', report);
        end
    end
end

function [cargo, machine] = find_cargo(crate)
    manifest = fileread(fullfile(crate, 'Cargo.toml'));
    oldest = regexp(manifest, 'rust-version = "1\.(\d+)', 'tokens', 'once');
    % A host started from the desktop may not have the shell's PATH.
    homes = {'"$HOME/.cargo/bin/cargo"', '"%USERPROFILE%\.cargo\bin\cargo"'};
    for candidate = {'cargo', homes{1 + ispc()}}
        cargo = candidate{1};
        [~, about] = run_tool(crate, [cargo ' -vV']);
        found = regexp(about, 'release: 1\.(\d+).*host: (\S+)', 'tokens', 'once');
        if ~isempty(found) && str2double(found{1}) >= str2double(oldest{1})
            machine = found{2};
            return
        end
    end
    error('digitrev:notBuilt', ...
          ['digitrev_install: this copy of digitrev has no library for your system. ' ...
           'Install Rust 1.%s or later from https://rustup.rs, and try again.'], oldest{1});
end
