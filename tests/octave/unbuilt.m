function tests = unbuilt()
    tests = {@help_files_say_what_to_run};
end

function help_files_say_what_to_run(build)
    folder = make_absolute_filename('matlab/functions');
    with_toolbox(build, @() call_from(folder));
end

function call_from(folder)
    previous = addpath(folder);
    restore = onCleanup(@() path(previous));
    for name = public_functions()
        message = assert_error('digitrev:notBuilt', 1, name{1}, 1, 2);
        assert(any(strfind(message, [folder '. Run digitrev_install'])));
    end
end
