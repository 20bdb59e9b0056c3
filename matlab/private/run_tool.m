function [status, output] = run_tool(folder, command)
    % Runs COMMAND, which has no single quotes, in FOLDER. OUTPUT has its errors too.
    command = [command ' 2>&1'];
    if isunix()
        % MATLAB runs the user's own shell, and tcsh has another syntax. It also hides the system's
        % libraries behind its copies.
        command = ['env -u LD_LIBRARY_PATH -u LD_PRELOAD -u DYLD_LIBRARY_PATH ' ...
                   '/bin/sh -c ''' command ''''];
    end
    [status, output] = in_folder(folder, @() system(command));
end
