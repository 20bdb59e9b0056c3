function home = find_home(folder)
    % Where the parts are, from the installer's FOLDER: the top of the zip, or a clone's "matlab".
    hidden = fullfile(folder, 'private');
    if isfolder(fullfile(hidden, 'library'))
        places = {folder, fullfile(hidden, 'gateway'), fullfile(hidden, 'library'), ...
                  fullfile(folder, '+digitrev_examples')};
    else
        places = {fullfile(folder, 'functions'), fullfile(folder, 'gateway'), fileparts(folder), ...
                  fullfile(fileparts(folder), 'examples')};
    end
    parts = {'folder', 'functions', 'gateway', 'crate', 'examples'};
    home = cell2struct([{folder}, places], parts, 2);
end
