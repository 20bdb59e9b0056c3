function check_choice(top)
    % The installer's private functions, on the system that choice.sh pretends.
    home = find_home(top);
    crate = home.crate;
    % MATLAB's computer('arch') with its mexext, then Octave's.
    hosts = {'digitrev.dll', 'win64', 'mexw64', {'mingw32-x86_64'}
             'libdigitrev.so', 'glnxa64', 'mexa64', {'gnu-linux-x86_64'}
             'libdigitrev.dylib', 'maci64', 'mexmaci64', {'darwin21.6.0-x86_64'}
             'libdigitrev.dylib', 'maca64', 'mexmaca64', {'darwin23.4.0-aarch64', 'darwin20.6.0-arm'}};
    for host = hosts'
        [library, matlab, extension, octaves] = host{:};
        for architecture = [{matlab}, octaves]
            platform = find_platform(home, architecture{1});
            assert({platform.prebuilt, platform.library}, {top, library});
            assert(isfile(fullfile(platform.prebuilt, {platform.library, ['dfp.' extension]})));
        end
    end
    assert(find_platform(home, 'gnu-linux-aarch64').prebuilt(end - 6:end), 'aarch64');

    % The pretended ldd refuses every library, and the pretended cargo is for Apple silicon.
    built = find_library(crate, find_platform(home, 'maci64'), tempdir());
    assert(built, fullfile(crate, 'target', 'x86_64-apple-darwin', 'release'));
    command = fileread(fullfile(crate, 'target', 'release', 'libdigitrev.so'));
    assert(any(strfind(command, '--target x86_64-apple-darwin []')), 'got: %s', command);
    built = find_library(crate, find_platform(home, 'maca64'), tempdir());
    assert(built, fullfile(crate, 'target', 'release'));
    disp('ok');
end
