function scripts = list_scripts(home)
    % All that an install has besides its compiled files: the help, the examples, and
    % digitrev_identify and digitrev_test with what they need. Each has its contents as bytes, and
    % its name in the installed folder, with slashes on every system.
    hidden = fullfile(home.folder, 'private');
    helpers = regexp(fileread(fullfile(hidden, 'self_test_helpers.txt')), '\w+', 'match');
    support = fullfile(home.tests, 'support');
    scripts = [copies(home.functions, strcat(function_names(), '.m'), ''), ...
               copies(home.folder, {'digitrev_identify.m', 'digitrev_test.m'}, ''), ...
               copies(fullfile(home.functions, 'private'), {'not_built.m'}, 'private/'), ...
               copies(hidden, strcat(helpers, '.m'), 'private/'), ...
               copies(hidden, files_like(hidden, '^identify_\w+\.m$'), 'private/'), ...
               copies(home.examples, files_like(home.examples, '\.m$'), '+digitrev_examples/'), ...
               copies(home.tests, files_like(home.tests, '\.m$'), 'private/digitrev_tests/'), ...
               copies(support, files_like(support, '\.(m|txt)$'), ...
                      'private/digitrev_tests/support/')];
end

function scripts = copies(source, files, place)
    contents = cellfun(@(file) {read_bytes(fullfile(source, file))}, files);
    scripts = struct('name', strcat(place, files), 'bytes', contents);
end

function files = files_like(folder, pattern)
    listing = dir(folder);
    files = {listing.name};
    files = files(~cellfun(@isempty, regexp(files, pattern, 'once')));
end
