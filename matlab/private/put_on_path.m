function put_on_path(folder, home)
    % Gives FOLDER the rank of the toolbox, and no more: a user's own functions stay in force.
    % The installer's HOME goes last, so that it hides nothing.
    entries = strsplit(path(), pathsep());
    last = unique([entries(strcmp(entries, home.functions)), {home.folder}]);
    last(strcmp(last, folder)) = [];
    entries(ismember(entries, [{folder}, last])) = [];
    place = find([cellfun(@is_replaced, entries), true], 1);
    path(strjoin([entries(1:place - 1), {folder}, entries(place:end), last], pathsep()));

    names = function_names();
    clear(names{:});
    for name = names
        found = which(name{1});
        [place, ~, extension] = fileparts(found);
        if ~any(strcmp(place, {folder, home.functions})) || strcmp(extension, '.m')
            warning('digitrev:shadowed', ['digitrev_install: %s is still %s, which runs in ' ...
                                          'place of digitrev''s.'], name{1}, found);
        end
    end
end

function answer = is_replaced(folder)
    % MATLAB's toolbox, Octave's signal package, or an earlier digitrev.
    has = @(varargin) isfile(fullfile(folder, varargin{:}));
    is_toolbox = strcmp(folder, fullfile(matlabroot(), 'toolbox', 'signal', 'signal'));
    is_package = has('packinfo', 'DESCRIPTION') || has('private', 'not_built.m');
    answer = is_toolbox || is_package && has('digitrevorder.m');
end
