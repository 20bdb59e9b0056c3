function build = load_build(folder, gateway)
    % Loads the host's toolbox, which must be installed, and puts the build in FOLDER ahead of it.
    [~, attributes] = fileattrib(folder);
    build.folder = attributes.Name;
    build.is_mex = strcmp(gateway, 'mex');
    build.is_quick = strcmp(getenv('DIGITREV_TESTS'), 'quick');
    build.in_octave = exist('OCTAVE_VERSION', 'builtin') > 0;
    if build.in_octave
        pkg('load', 'signal');
        description = pkg('list', 'signal');
        build.toolbox = description{1}.dir;
    else
        build.toolbox = toolboxdir('signal');
    end
    addpath(build.folder);
    assert_ours(build);
end
