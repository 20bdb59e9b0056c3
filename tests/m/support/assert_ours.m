function assert_ours(build)
    % Every public name is the compiled function of this build.
    extensions = {'oct', mexext()};
    for name = public_functions()
        found = which(name{1});
        assert(is_file_of(build.folder, [name{1} '.' extensions{1 + build.is_mex}], found), ...
               'test:setup', '%s is %s', name{1}, found);
    end
end
