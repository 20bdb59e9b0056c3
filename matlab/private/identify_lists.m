function lists = identify_lists(N)
    % Every list of two or more radices whose product is N, as a row that is padded with 1s.

    % Trying a list costs a fixed time, and a time for each sample. This many take about a minute.
    most_lists = 1e10 / (N + 5000);
    small = find(mod(N, 1:floor(sqrt(N))) == 0);
    divisors = unique([small, N ./ small]);
    [lists, begun] = deal(zeros(0, 0), zeros(1, 0));
    while size(begun, 1) > 0
        [row, next] = find(mod(N ./ prod(begun, 2), divisors(2:end)) == 0);
        if size(lists, 1) + numel(row) > most_lists
            error('digitrev:tooLarge', ...
                  ['digitrev_identify: the length %d has too many lists of radices to try; use ' ...
                   'a shorter frame, and extend the list that is found'], N);
        end
        begun = [begun(row, :), reshape(divisors(next + 1), [], 1)];
        is_whole = prod(begun, 2) == N;
        lists = [lists, ones(size(lists, 1), 1); begun(is_whole, :)];
        begun = begun(~is_whole, :);
    end
    lists(1, :) = [];
end
