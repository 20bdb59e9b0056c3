function home = find_home(folder)
    % Where the parts are, from the installer's FOLDER: the top of the zip, or a clone's "matlab".
    hidden = fullfile(folder, 'private');
    if isfolder(fullfile(hidden, 'library'))
        places = {folder, fullfile(hidden, 'gateway'), fullfile(hidden, 'library')};
    else
        places = {fullfile(folder, 'functions'), fullfile(folder, 'gateway'), fileparts(folder)};
    end
    home = cell2struct([{folder}, places], {'folder', 'functions', 'gateway', 'crate'}, 2);
end
