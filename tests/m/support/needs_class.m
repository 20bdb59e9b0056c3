function needs_class(name, make, what)
    % Ends a test unless MAKE gives an object of that class. Only trying tells: a toolbox's files
    % and its licence may both be there while no seat is free.
    try
        made = class(make());
    catch problem
        needs(false, sprintf('%s (%s)', what, strtok(problem.message, newline())));
    end
    needs(strcmp(made, name), what);
end
