function bench_memory(build, out)
    % Time per element far beyond the caches, and on Linux the memory used beside the output.
    addpath(fullfile(fileparts(mfilename('fullpath')), '..', '..', 'tests', 'octave', 'support'));
    rows = {'N', 'ns per element', 'relative to 2^24', 'peak MiB beyond the output'};
    for k = [24 28]
        x = (1:2^k)' + 0;
        y = paper_dfp(1, 2^k)';
        each = race(build, {'y = bitrevorder(x);', y}, struct('x', x)) / 2^k;
        if k == 24
            base = each;
        end
        rows(end + 1, :) = {sprintf('2^%d', k), judged(1e9 * each), judged(each / base, 0, 1.5), ...
                            judged(extra_mib(x), 0, 4)};
    end
    save_table(out, 'memory', rows);
end

function mib = extra_mib(x)
    mib = NaN;
    if exist('/proc/self/clear_refs', 'file')
        bitrevorder(x(1:2^21));
        mib = max(0, peak_growth(@() bitrevorder(x)) / 1024 - 8 * numel(x) / 2^20);
    end
end
