function bench_short(build, out)
    % The lengths that people use: time over that of an OCT file that only copies as many outputs.
    % Target: at most 1.3, and from 2^11 faster than a cached index.
    cases = {2, [3 6 8 10 11 12]; 3, [2 5 7]; 4, [3 4 5 6]; 5, 5; 7, 4; 8, [3 4]; 10, 3
             16, [2 3]; 47, 2; 64, 2; [2 3], 0; [4 4 4 4 2], 0; [2 8 8 8], 0; [2 4 4 4 4 4], 0
             [7 5 3 3 2 2 2], 0; [2 2039], 0};
    rows = {'radices', 'N', 'real', 'two outputs', 'complex', 'two outputs', '`x(idx)` / digitrev'};
    for k = 1:size(cases, 1)
        r = cases{k, 1};
        for digits = cases{k, 2}
            radices = repmat(r, 1, max(digits, 1));
            [real_ratios, lead] = measure(build, r, radices, 'double');
            ratios = [real_ratios, measure(build, r, radices, 'complex double')];
            rows(end + 1, :) = [{mat2str(r), sprintf('%d', prod(radices))}, ...
                                arrayfun(@(ratio) {judged(ratio, 0, 1.3)}, ratios), ...
                                {judged(lead, prod(radices) >= 2^11, Inf)}];
        end
    end
    save_table(out, 'short', rows);

    i = reference_index(repmat(2, 1, 8));
    x = sample('complex double', [256 256]);
    best = race(build, {'y = digitrev(x, 2, dims);', x(i, i); 'y = x(i, i);', x(i, i)}, ...
                struct('x', x, 'i', i, 'dims', [1 2]));
    save_table(out, 'square', {'256 by 256, complex', '`x(i, i)` / digitrev'
                               '`digitrev(x, 2, [1 2])`', judged(best(2) / best(1), 1.5, Inf)});
end

function [ratios, lead] = measure(build, r, radices, kind)
    [x, idx] = deal(sample(kind, [prod(radices) 1]), reference_index(radices));
    [ours, copy] = deal('digitrev(x, r);', 'copy_only(x, r);');
    if isequal(r, 2)
        [ours, copy] = deal('bitrevorder(x);', 'copy_only(x);');
    elseif isscalar(r)
        ours = 'digitrevorder(x, r);';
    end
    [~, times] = race(build, {['y = ' ours], x(idx); ['y = ' copy], x
                              ['[y, i] = ' ours], x(idx); ['[y, i] = ' copy], x
                              'y = x(idx);', x(idx)}, struct('x', x, 'r', r, 'idx', idx));
    ratios = [over(times, 1, 2), over(times, 3, 4)];
    lead = over(times, 5, 1);
end
