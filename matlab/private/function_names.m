function names = function_names()
    % Each compiled function has a help file, which only says that it is not built.
    home = find_home(fileparts(fileparts(mfilename('fullpath'))));
    listing = dir(fullfile(home.functions, '*.m'));
    is_help = @(file) any(strfind(fileread(fullfile(home.functions, file.name)), 'not_built(mf'));
    names = regexprep({listing(arrayfun(is_help, listing)).name}, '\.m$', '');
end
