function [status, output] = run_tool(command)
    % Runs COMMAND with the system's own libraries, which MATLAB hides behind its copies.
    if isunix()
        command = ['env -u LD_LIBRARY_PATH -u LD_PRELOAD -u DYLD_LIBRARY_PATH ' command];
    end
    [status, output] = system([command ' 2>&1']);
end
