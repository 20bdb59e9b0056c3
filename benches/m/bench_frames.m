function bench_frames(build, out)
    % bitrevorder on complex matrices with a frame in each column, beside a cached index and a copy.
    % A hot matrix is the same at each call. A stored one is the next of 512 MiB, so no cache has
    % it.
    [elements, stored_bytes] = deal(2^16, 2^29);
    X = sample('complex double', [elements 1]);
    summary = {'complex matrix', 'digitrev', '`X(idx, :)`, `idx` cached', '`X + 0`'};
    for state = {'hot', 1; 'stored', stored_bytes / 16 / elements}'
        [name, count] = state{:};
        % Each is a copy of its own, and they are all equal, so that any result can be checked.
        copies = arrayfun(@(~) {X + 0}, 1:count);
        [rows, curves] = deal(summary, []);
        for bits = [3 6 8 10 12]
            matrices = cellfun(@(copy) {reshape(copy, 2^bits, [])}, copies);
            times = calmly(out, @() measure(build, matrices, reference_index(repmat(2, 1, bits))));
            shape = sprintf('%d by %d, %s', 2^bits, elements / 2^bits, name);
            rows(end + 1, :) = [{shape}, arrayfun(@readable, times)];
            curves(end + 1, :) = [2^bits, times / elements];
        end
        save_table(out, ['frames_' name], rows);
        save_curves(out, ['frames_' name], curves);
        headlines.(name) = rows(1 + find(curves(:, 1) == 256), :);
    end
    save_table(out, 'frames', [summary; headlines.hot; headlines.stored]);
end

function times = measure(build, matrices, idx)
    % The time of one matrix. A statement goes through them all.
    y = matrices{1}(idx, :);
    through_all = @(statement) ['for X = matrices, ' statement ' end;'];
    contenders = {through_all('y = bitrevorder(X{1});'), y; through_all('y = X{1}(idx, :);'), y
                  through_all('y = X{1} + 0;'), matrices{1}};
    times = race(build, contenders, struct('matrices', {matrices}, 'idx', idx)) / numel(matrices);
end
