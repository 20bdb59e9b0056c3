function remove_file(folder, name)
    % From inside FOLDER, as DELETE would take parts of its path for a pattern.
    in_folder(folder, @() delete(name));
    if isfile(fullfile(folder, name))
        error('digitrev:notBuilt', ['digitrev_install: cannot remove %s. If it is in use, ' ...
                                    'close every MATLAB, start one, and try again.'], ...
              fullfile(folder, name));
    end
end
