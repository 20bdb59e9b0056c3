function copy_tests(home, folder)
    % Copies the tests to a new FOLDER. HOME has digitrev_test.
    % They are shipped under "private", where "Add with Subfolders" does not look.
    tests = fullfile(home, 'private', 'digitrev_tests');
    if ~isfolder(tests)
        tests = fullfile(fileparts(home), 'tests', 'm');
    end
    mkdir(folder);
    % From inside, as COPYFILE would take parts of that path for a pattern or for shell code.
    previous = cd(tests);
    restore = onCleanup(@() cd(previous));
    copyfile('*', folder);
end
