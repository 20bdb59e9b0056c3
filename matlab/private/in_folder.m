function varargout = in_folder(folder, action)
    % Runs ACTION from FOLDER. Compilers then see only relative paths, which have no spaces.
    previous = pwd();
    restore = onCleanup(@() cd(previous));
    cd(folder);
    [varargout{1:nargout}] = action();
end
