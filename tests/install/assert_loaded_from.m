function assert_loaded_from(folder)
    % The library that this process has mapped is the one under FOLDER.
    files = regexp(fileread('/proc/self/maps'), '/[^\n]*libdigitrev\.so', 'match');
    assert(~isempty(files) && all(strncmp(files, folder, numel(folder))), strjoin(files));
end
