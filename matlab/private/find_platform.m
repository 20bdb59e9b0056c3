function platform = find_platform(crate, architecture)
    % The platform of a host with that computer('arch'), which need not be the machine's own.
    table = fileread(fullfile(crate, 'release', 'platforms.txt'));
    for line = regexp(table, '^\w[^\r\n]*', 'match', 'lineanchors')
        row = regexp(line{1}, '\S+', 'match');
        if ~isempty(regexp(architecture, ['^(' row{6} ')$'], 'once'))
            platform = described(crate, row{1}, row{4}, strtok(row{2}, '-'));
            return
        end
    end
    % Some other Unix, for which `make dist` may have built a library.
    [~, name] = system('uname -sm');
    platform = described(crate, strrep(strtrim(name), ' ', '-'), 'libdigitrev.so', '');
end

function platform = described(crate, name, library, processor)
    platform = struct('prebuilt', fullfile(crate, 'prebuilt', name), 'library', library, ...
                      'processor', processor);
end
