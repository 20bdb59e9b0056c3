function output = in_new_octave(build, shell_prefix, lines)
    % Runs LINES in another Octave that has the build on its path. It must end without an error.
    first = sprintf('addpath("%s", "%s");', build.folder, fileparts(which('assert_same')));
    [folder, remove] = folder_with('script.m', [{first}; lines]);
    script = fullfile(folder, 'script.m');
    octave = fullfile(OCTAVE_EXEC_HOME(), 'bin', 'octave-cli');
    [status, output] = system(sprintf('%s timeout 300 "%s" --norc --quiet --no-history "%s" 2>&1', ...
                                      shell_prefix, octave, script));
    assert(status == 0, 'status %d: %s', status, output);
end
