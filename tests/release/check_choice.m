function check_choice(crate)
    % The installer's private functions, on the system that choice.sh pretends.
    % MATLAB's computer('arch') with its mexext, then Octave's.
    hosts = {'Windows-x86_64', 'win64', 'mexw64', {'mingw32-x86_64'}
             'Linux-x86_64', 'glnxa64', 'mexa64', {'gnu-linux-x86_64'}
             'Darwin-x86_64', 'maci64', 'mexmaci64', {'darwin21.6.0-x86_64'}
             'Darwin-arm64', 'maca64', 'mexmaca64', {'darwin23.4.0-aarch64', 'darwin20.6.0-arm'}};
    for host = hosts'
        [name, matlab, extension, octaves] = host{:};
        for architecture = [{matlab}, octaves]
            platform = find_platform(crate, architecture{1});
            assert(platform.prebuilt, fullfile(crate, 'prebuilt', name));
            assert(isfile(fullfile(platform.prebuilt, {platform.library, ['dfp.' extension]})));
        end
    end
    assert(find_platform(crate, 'gnu-linux-aarch64').prebuilt(end - 6:end), 'aarch64');

    % The pretended ldd refuses every library, and the pretended cargo is for Apple silicon.
    built = find_library(crate, find_platform(crate, 'maci64'));
    assert(built, fullfile(crate, 'target', 'x86_64-apple-darwin', 'release'));
    command = fileread(fullfile(crate, 'target', 'release', 'libdigitrev.so'));
    assert(any(strfind(command, '--target x86_64-apple-darwin []')), command);
    assert(find_library(crate, find_platform(crate, 'maca64')), fullfile(crate, 'target', 'release'));
    disp('ok');
end
