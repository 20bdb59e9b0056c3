function [folder, remove] = folder_with(file, lines)
    % A new folder with one file in it. Both last as long as REMOVE.
    folder = tempname();
    mkdir(folder);
    handle = fopen(fullfile(folder, file), 'w');
    fprintf(handle, '%s\n', lines{:});
    fclose(handle);
    remove = onCleanup(@() remove_both(folder, file));
end

function remove_both(folder, file)
    delete(fullfile(folder, file));
    rmdir(folder);
end
