function bench_host(folder, gateway, out, sections)
    % Times the build in FOLDER, whose GATEWAY is 'oct' or 'mex', in this host.
    % It prints Markdown tables, and saves them and the curves in the folder OUT.
    % In MATLAB: bench_host(digitrev_install(), 'mex', 'results').
    addpath(fullfile(fileparts(mfilename('fullpath')), '..', '..', 'tests', 'm', 'support'));
    if nargin < 4
        sections = {'doubles', 'frames', 'short', 'other_cases', 'kinds', 'indices', 'values', ...
                    'paper', 'memory', 'programs'};
    end
    build = load_build(folder, gateway);
    if ~exist(out, 'dir')
        mkdir(out);
    end
    for section = sections
        feval(['bench_' section{1}], build, out);
    end
end
