function bench_kernels(~, out)
    % The library beside its peers, from the estimates that criterion has left for run.sh.
    contenders = {'memcpy', 'digitrev', 'digitrev, AVX2', 'PhastFT', 'p3-util'};
    cells = @(values, least) arrayfun(@(value) {judged(value, least, Inf)}, values);
    for kind = {8, 'f64'; 4, 'f32'; 16, 'complex_f64'}'
        for source = {'hot', 4:24; 'cold', 8:22}'
            [group, bits] = deal(sprintf('%s, %d bytes', source{1}, kind{1}), source{2}');
            times = cell2mat(cellfun(@(name) {estimates(group, name, bits)}, contenders));
            leads = min(times(:, 4:5), [], 2) ./ times(:, 2:3);
            is_long = bits >= 8;
            rows = {group, 'digitrev, ns', 'digitrev / memcpy', 'faster peer / digitrev', 'AVX2'};
            for k = 1:numel(bits)
                rows(end + 1, :) = [{sprintf('2^%d', bits(k))}, ...
                                    cells(times(k, 2) ./ [1e-9, times(k, 1)], 0), ...
                                    cells(leads(k, :), 1 + 0.25 * is_long(k))];
            end
            rows(end + 1, :) = [{'geometric mean from 2^8', '', ''}, ...
                                cells(exp(mean(log(leads(is_long, :)))), 1.5)];
            save_table(out, [source{1} '_' kind{2}], rows);
            save_curves(out, [source{1} '_' kind{2}], [2.^bits, times]);
        end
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
