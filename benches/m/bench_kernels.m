function bench_kernels(~, out)
    % The library beside its peers, from the estimates that criterion has left for run.sh.
    for kind = {8, 'f64'; 4, 'f32'; 16, 'complex_f64'}'
        for state = {'hot', 4:24, true; 'cold source', 8:22, true; 'cold output', 8:22, false}'
            [group, bits, has_peers] = deal(sprintf('%s, %d bytes', state{1}, kind{1}), ...
                                            state{2}', state{3});
            contenders = {'memcpy', 'digitrev', 'digitrev, AVX2'};
            if has_peers
                contenders = [contenders, {'PhastFT', 'p3-util'}];
            end
            times = cell2mat(cellfun(@(name) {estimates(group, name, bits)}, contenders));
            rows = [{group, 'digitrev, ns', 'digitrev / memcpy'}
                    arrayfun(@(k) {sprintf('2^%d', k)}, bits), ...
                    cells(1e9 * times(:, 2), 0), cells(times(:, 2) ./ times(:, 1), 0)];
            if has_peers
                rows = with_leads(rows, min(times(:, 4:5), [], 2) ./ times(:, 2:3), bits >= 8);
            end
            name = [strrep(state{1}, ' ', '_') '_' kind{2}];
            save_table(out, name, rows);
            save_curves(out, name, [2.^bits, times]);
        end
    end
    for state = {'hot', 'stored'}
        frames_beside_peers(out, state{1});
    end
end

function frames_beside_peers(out, state)
    % Target: stored frames take at most 1.3 times as long as memcpy.
    bits = [3; 6; 8; 10; 12];
    most = 1.3 / strcmp(state, 'stored');
    rows = {['frames, ' state], 'N', 'digitrev / memcpy', 'faster peer / digitrev'};
    for unit = [1 4 8 16]
        group = sprintf('frames %s, %d bytes', state, unit);
        % PhastFT takes no bytes.
        contenders = {'memcpy', 'digitrev', 'p3-util', 'PhastFT'};
        contenders = contenders(1:3 + (unit > 1));
        times = cell2mat(cellfun(@(name) {estimates(group, name, bits)}, contenders));
        for k = 1:numel(bits)
            rows(end + 1, :) = {sprintf('%d bytes', unit), sprintf('%d', 2^bits(k)), ...
                                judged(times(k, 2) / times(k, 1), 0, most), ...
                                judged(min(times(k, 3:end)) / times(k, 2), 1, Inf)};
        end
        save_curves(out, sprintf('frames_%s_%d', state, unit), [2.^bits, times * unit / 2^18]);
    end
    save_table(out, ['library_frames_' state], rows);
end

function rows = with_leads(rows, leads, is_long)
    rows = [rows, [{'faster peer / digitrev', 'AVX2'}
                   cells(leads(~is_long, :), 1)
                   cells(leads(is_long, :), 1.25)]];
    rows(end + 1, :) = [{'geometric mean from 2^8', '', ''}, ...
                        cells(exp(mean(log(leads(is_long, :)))), 1.5)];
end

function texts = cells(values, least)
    texts = cell(size(values));
    for k = 1:numel(values)
        texts{k} = judged(values(k), least, Inf);
    end
end

function seconds = estimates(group, name, bits)
    seconds = zeros(size(bits));
    for k = 1:numel(bits)
        file = sprintf('target/bench/criterion/%s/%s/%d/new/estimates.json', ...
                       group, name, 2^bits(k));
        estimate = jsondecode(fileread(file));
        seconds(k) = 1e-9 * estimate.median.point_estimate;
    end
end
