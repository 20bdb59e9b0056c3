function remove_folder(folder)
    % With all that is in it, if it is there.
    if is_octave()
        confirm_recursive_rmdir(false, 'local');
    end
    if isfolder(folder)
        rmdir(folder, 's');
    end
end
