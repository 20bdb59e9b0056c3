function platform = find_platform(home, architecture)
    % The platform of a host with that computer('arch'), which need not be the machine's own.
    table = fileread(fullfile(home.crate, 'release', 'platforms.txt'));
    for line = regexp(table, '^\w[^\r\n]*', 'match', 'lineanchors')
        row = regexp(line{1}, '\S+', 'match');
        if ~isempty(regexp(architecture, ['^(' row{6} ')$'], 'once'))
            platform = described(home, row{1}, row{4}, strtok(row{2}, '-'));
            % The zip's ready MEX files have their library beside them. A clone's are only those of
            % an earlier install.
            is_ready = isfile(fullfile(home.folder, ['dfp.' row{5}]));
            if is_ready && strcmp(home.functions, home.folder) && ~isfolder(platform.prebuilt)
                platform.prebuilt = home.functions;
            end
            return
        end
    end
    % Some other Unix, for which `make dist` may have built a library.
    [~, name] = system('uname -sm');
    platform = described(home, strrep(strtrim(name), ' ', '-'), 'libdigitrev.so', '');
end

function platform = described(home, name, library, processor)
    platform = struct('prebuilt', fullfile(home.crate, 'prebuilt', name), 'library', library, ...
                      'processor', processor);
end
