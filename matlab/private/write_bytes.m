function write_bytes(file, bytes)
    % Gives FILE these contents. COPYFILE would take parts of its path for patterns or shell code.
    [folder, name, extension] = fileparts(file);
    if isfile(file) && isequal(read_bytes(file), bytes)
        return
    elseif isfile(file)
        % Writing into a file that is loaded would crash the host.
        remove_file(folder, [name extension]);
    elseif ~isfolder(folder)
        mkdir(folder);
    end
    [handle, reason] = fopen(file, 'w');
    if handle < 0
        error('digitrev:notBuilt', 'digitrev_install: cannot write %s: %s', file, reason);
    end
    count = fwrite(handle, bytes);
    if fclose(handle) ~= 0 || count ~= numel(bytes)
        error('digitrev:notBuilt', 'digitrev_install: cannot write all of %s', file);
    end
end
