function copy_tests(home, folder)
    % Copies the tests to a new FOLDER. HOME has digitrev_test.
    % They are shipped under "private", where "Add with Subfolders" does not look.
    tests = fullfile(home, 'private', 'digitrev_tests');
    if ~isfolder(tests)
        tests = fullfile(fileparts(home), 'tests', 'm');
    end
    mkdir(folder);
    copyfile(fullfile(tests, '*'), folder);
end
