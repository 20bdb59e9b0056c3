function orders = identify_usual_orders(frame, orders)
    % Adds to ORDERS those that most cores have. No search finds them in a frame that is misaligned.
    [N, n] = deal(frame.natural_order.input, frame.natural_order.output);
    orders = [orders, struct('input', usual_lists(N), 'output', n), ...
              struct('input', N, 'output', usual_lists(frame.movable_bins))];
    [~, firsts] = unique(arrayfun(@(order) {sprintf('%d ', order.input, order.output)}, orders));
    orders = orders(sort(firsts));
end

function lists = usual_lists(N)
    % Stages of 2, 4 or 8, with a shorter stage and the odd primes either last or first.
    [factors, lists] = deal(factor(N), cell(1, 0));
    bits = sum(factors == 2);
    for width = 1:3
        list = [repmat(2^width, 1, floor(bits / width)), 2^mod(bits, width), factors(factors > 2)];
        list = list(list > 1);
        if numel(list) > 1
            lists = [lists, {list, flip(list)}];
        end
    end
end
