function copy_tests(home, folder)
    % Copies the tests, and the examples that they run, to a new FOLDER. HOME has digitrev_test.
    % They are shipped under "private", where "Add with Subfolders" does not look.
    shipped = fullfile(home, 'private', 'digitrev_tests');
    mkdir(folder);
    if isfolder(shipped)
        copyfile(fullfile(shipped, '*'), folder);
    else
        copyfile(fullfile(fileparts(home), 'tests', 'm', '*'), folder);
        copyfile(fullfile(fileparts(home), 'examples'), fullfile(folder, 'examples'));
    end
end
