function put_on_path(folder, home)
    % Puts FOLDER before the toolbox, but hides no function of the user's that runs in place of the
    % toolbox's. The installer's HOME goes last, so that it hides nothing.
    names = function_names();
    entries = strsplit(path(), pathsep());
    last = unique([entries(strcmp(entries, home.functions)), {home.folder}]);
    last(strcmp(last, folder)) = [];
    entries(ismember(entries, last)) = [];
    old_place = find([strcmp(entries, folder), true], 1);
    entries(strcmp(entries, folder)) = [];
    place = find([cellfun(@is_replaced, entries), true], 1);
    % It may have the user's own functions too, so it moves back no further than it must.
    is_rival = cellfun(@(entry) has_any(entry, names), entries(1:place - 1));
    place = min(place, max([old_place, 1 + find(is_rival)]));
    path(strjoin([entries(1:place - 1), {folder}, entries(place:end), last], pathsep()));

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

function answer = has_any(folder, names)
    % The current folder comes first wherever it stands.
    files = [strcat(names, '.m'), strcat(names, '.p'), strcat(names, '.oct'), ...
             strcat(names, ['.' mexext()])];
    answer = ~strcmp(folder, '.') && any(isfile(fullfile(folder, files)));
end
