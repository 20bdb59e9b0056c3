function names = compiled_files(platform)
    % The MEX files and their library.
    names = [strcat(function_names(), ['.' mexext()]), {platform.library}];
end
