function bytes = read_bytes(file)
    % As a row of uint8, whatever the host's encoding of text.
    [handle, reason] = fopen(file, 'r');
    if handle < 0
        error('digitrev:notBuilt', 'digitrev_install: cannot read %s: %s', file, reason);
    end
    bytes = reshape(fread(handle, Inf, '*uint8'), 1, []);
    fclose(handle);
end
