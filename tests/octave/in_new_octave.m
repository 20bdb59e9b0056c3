function in_new_octave(build, shell_prefix, lines)
    % Runs LINES in another Octave that has the build on its path. It must end without an error.
    script = [tempname() '.m'];
    remove = onCleanup(@() delete(script));
    handle = fopen(script, 'w');
    fprintf(handle, 'addpath("%s", "%s");\n', build.folder, fileparts(which('assert_same')));
    fprintf(handle, '%s\n', lines{:});
    fclose(handle);
    octave = fullfile(OCTAVE_EXEC_HOME(), 'bin', 'octave-cli');
    [status, output] = system(sprintf('%s timeout 300 "%s" --norc --quiet --no-history "%s" 2>&1', ...
                                      shell_prefix, octave, script));
    assert(status == 0, 'status %d: %s', status, output);
end
