function lists = identify_lists(N)
    % Every list of two or more radices whose product is N, as a row that is padded with 1s.
    small = find(mod(N, 1:floor(sqrt(N))) == 0);
    divisors = unique([small, N ./ small]);
    % Trying a list costs a fixed time, and a time for each sample. This many take about a minute.
    if count_of_lists(divisors) > 1e10 / (N + 5000)
        error('digitrev:tooLarge', ...
              ['digitrev_identify: the length %d has too many lists of radices to try; use ' ...
               'a shorter frame, and extend the list that is found'], N);
    end
    [lists, begun] = deal(zeros(0, 0), zeros(1, 0));
    while size(begun, 1) > 0
        [row, next] = find(mod(N ./ prod(begun, 2), divisors(2:end)) == 0);
        begun = [begun(row, :), reshape(divisors(next + 1), [], 1)];
        is_whole = prod(begun, 2) == N;
        lists = [lists, ones(size(lists, 1), 1); begun(is_whole, :)];
        begun = begun(~is_whole, :);
    end
    lists(1, :) = [];
end

function count = count_of_lists(divisors)
    % For the last divisor. Each list for a divisor is one for a smaller divisor, and a radix more.
    counts = double(divisors == 1);
    for k = 2:numel(divisors)
        counts(k) = sum(counts(mod(divisors(k), divisors) == 0));
    end
    count = counts(end);
end
