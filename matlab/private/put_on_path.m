function put_on_path(folder, names)
    % Gives FOLDER the rank of the toolbox, and no more: a user's own functions stay in force.
    entries = strsplit(path(), pathsep());
    entries(strcmp(entries, folder)) = [];
    place = find([cellfun(@is_replaced, entries), true], 1);
    path(strjoin([entries(1:place - 1), {folder}, entries(place:end)], pathsep()));

    clear(names{:});
    for name = names
        found = which(name{1});
        if ~strcmp(fileparts(found), folder)
            warning('digitrev:shadowed', 'digitrev_install: %s is still %s, which comes first.', ...
                    name{1}, found);
        end
    end
end

function answer = is_replaced(folder)
    % MATLAB's toolbox, Octave's signal package, or an earlier digitrev.
    has = @(varargin) exist(fullfile(folder, varargin{:}), 'file') > 0;
    is_toolbox = strcmp(folder, fullfile(matlabroot(), 'toolbox', 'signal', 'signal'));
    is_package = has('packinfo') || has('private', 'not_built.m');
    answer = is_toolbox || is_package && has('digitrevorder.m');
end
