function answer = is_file_of(folder, name, file)
    % Whether FILE is the one of that NAME in the build in FOLDER, or among an OCT build's drop-ins.
    answer = any(strcmp(file, {fullfile(folder, name), fullfile(folder, 'drop-ins', name)}));
end
