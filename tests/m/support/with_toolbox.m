function varargout = with_toolbox(build, action)
    % Runs ACTION with our functions off the path, as the toolbox's two call each other.
    % ACTION must call them by name: a handle made earlier would still be ours.
    needs(~isempty(build.toolbox), 'the toolbox');
    rmpath(build.folder);
    restore = onCleanup(@() addpath(build.folder));
    % A user may have another copy of ours, or files of their own, ahead of it.
    addpath(build.toolbox);
    for name = {'bitrevorder', 'digitrevorder'}
        found = which(name{1});
        needs(strncmp(found, build.toolbox, numel(build.toolbox)), ...
              ['the toolbox to come before ' found]);
    end
    [varargout{1:nargout}] = action();
end
