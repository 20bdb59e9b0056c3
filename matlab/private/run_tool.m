function [status, output] = run_tool(folder, command)
    % Runs COMMAND in FOLDER, with the system's own libraries, which MATLAB hides behind its copies.
    if isunix()
        command = ['env -u LD_LIBRARY_PATH -u LD_PRELOAD -u DYLD_LIBRARY_PATH ' command];
    end
    [status, output] = in_folder(folder, @() system([command ' 2>&1']));
end
