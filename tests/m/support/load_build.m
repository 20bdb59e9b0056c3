function build = load_build(folder, gateway, host)
    % Loads the host's toolbox, and puts the build in FOLDER ahead of it. If HOST is 'any', it is a
    % user's, which may lack the toolbox, memory or speed. Otherwise such a lack is a failure.
    build.is_any_host = nargin > 2 && strcmp(host, 'any');
    build.in_octave = exist('OCTAVE_VERSION', 'builtin') > 0;
    build.folder = full_name(folder, build.in_octave);
    build.is_mex = strcmp(gateway, 'mex');
    build.is_quick = strcmp(getenv('DIGITREV_TESTS'), 'quick');
    try
        [build.toolbox, build.toolbox_name] = load_toolbox(build.in_octave);
    catch problem
        if ~build.is_any_host
            rethrow(problem);
        end
        [build.toolbox, build.toolbox_name] = deal('', ['none: ' strtrim(problem.message)]);
    end
    % We know which calls these accept. Of MATLAB's toolbox or a later signal we can only guess.
    build.knows_toolbox = ~isempty(regexp(build.toolbox_name, '^signal 1\.4\.[1-8]$', 'once'));
    addpath(build.folder);
    assert_ours(build);
end

function name = full_name(folder, in_octave)
    % As WHICH will spell it. Octave's FILEATTRIB fails on Windows for a name with " -" in it.
    if in_octave
        name = canonicalize_file_name(folder);
    else
        [~, attributes] = fileattrib(folder);
        name = attributes.Name;
    end
end

function [folder, name] = load_toolbox(in_octave)
    if in_octave
        pkg('load', 'signal');
        description = pkg('list', 'signal');
        [folder, name] = deal(description{1}.dir, ['signal ' description{1}.version]);
    else
        folder = fullfile(matlabroot(), 'toolbox', 'signal', 'signal');
        assert(isfile(fullfile(folder, 'digitrevorder.m')), 'it is not installed');
        [is_licensed, why_not] = license('checkout', 'Signal_Toolbox');
        assert(is_licensed == 1, 'it has no licence: %s', why_not);
        name = 'Signal Processing Toolbox';
    end
end
