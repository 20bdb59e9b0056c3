function plan = plan_install(home, platform, folder)
    % All that an install writes to FOLDER or removes from it. It is an error if that would touch a
    % file which is not digitrev's. Nothing is changed here. PLAN has these fields:
    %   compiled   The names of the compiled files.
    %   scripts    The name and the bytes of each other file. The last is the record.
    %   outdated   The names of an earlier install's files that this one no longer has.
    %
    % The record has a line for each script, with its checksum and its name. By that, a later
    % install tells its own files from those that the user has added or changed.
    record = 'private/digitrev_files.txt';
    title = 'The files that digitrev_install wrote, with their Adler-32 checksums:';
    scripts = list_scripts(home);
    new_lines = arrayfun(@(script) {record_line(script.name, script.bytes)}, scripts);
    plan.compiled = compiled_files(platform);
    plan.scripts = [scripts, struct('name', record, ...
                                    'bytes', uint8(sprintf('%s\n', title, new_lines{:})))];

    % Release 0.1.7 wrote no record, so the download has one for it.
    earlier = [text_of(fullfile(home.folder, 'private'), 'files_of_0.1.7.txt'), ...
               text_of(folder, record)];
    earlier_lines = regexp(earlier, '^[0-9a-f]{8} [\w+/]+\.\w+', 'match', 'lineanchors');
    is_own_script = @(name) ismember(record_line(name, text_of(folder, name)), ...
                                     [new_lines, earlier_lines]);
    % A MEX file differs with its compiler, but each calls the library's private interface.
    is_own_compiled = @(name) ~isempty(strfind(text_of(folder, name), 'digitrev_host_'));
    is_own_record = @(name) strncmp(text_of(folder, name), title, numel(title));

    refuse(folder, [in_the_way(folder, plan.compiled, is_own_compiled), ...
                    in_the_way(folder, {scripts.name}, is_own_script), ...
                    in_the_way(folder, {record}, is_own_record)]);
    outdated = setdiff(regexprep(earlier_lines, '^\w+ ', ''), {scripts.name});
    plan.outdated = outdated(cellfun(is_own_script, outdated));
end

function text = text_of(folder, name)
    % A character for each byte, or none if there is no such file.
    text = '';
    if isfile(fullfile(folder, name))
        text = char(read_bytes(fullfile(folder, name)));
    end
end

function line = record_line(name, contents)
    % Without carriage returns, which Git adds on Windows.
    bytes = double(contents(contents ~= 13));
    sums = 1 + cumsum([0, reshape(bytes, 1, [])]);
    line = sprintf('%04x%04x %s', mod([sum(sums(2:end)), sums(end)], 65521), name);
end

function found = in_the_way(folder, names, is_own)
    % Another's file or a folder in the place of one of these files, or a file in that of a folder.
    found = {};
    for name = names
        place = fullfile(folder, name{1});
        if isfolder(place) || isfile(place) && ~is_own(name{1})
            found = [found, name];
        end
        for slash = strfind(name{1}, '/')
            if isfile(fullfile(folder, name{1}(1:slash - 1)))
                found{end + 1} = name{1}(1:slash - 1);
            end
        end
    end
end

function refuse(folder, names)
    if ~isempty(names)
        names = unique(names);
        error('digitrev:fileExists', ...
              ['digitrev_install: it would replace these files in %s, which are not ' ...
               'digitrev''s, or which you have changed:%s\nNothing was changed. Give it a new ' ...
               'folder, such as %s'], folder, sprintf('\n    %s', names{:}), ...
              fullfile(folder, 'digitrev'));
    end
end
