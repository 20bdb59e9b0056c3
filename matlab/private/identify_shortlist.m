function [orders, count] = identify_shortlist(frame, lists)
    % The orders that are worth a close look, with the natural one first, and the COUNT of all. Each
    % has a list of radices for its input and one for its output. LISTS has those of the input.
    [N, n, movable] = deal(numel(frame.x), numel(frame.y), 1:frame.movable_bins);
    output_lists = lists;
    if frame.is_half
        output_lists = identify_lists(frame.movable_bins);
    end
    [orders, count] = deal(frame.natural_order, 1 + size(lists, 1) + size(output_lists, 1));
    if isempty(lists)
        return
    end

    [spectra, is_compared] = identify_outputs(frame, frame.natural_order);
    spectra = spectra .* is_compared;
    outputs = best_lists(output_lists, frame.y(movable), spectra(movable, :), ...
                         is_compared(movable, :));
    signals = identify_inputs(frame, frame.natural_order);
    inputs = best_lists(lists, frame.x - mean(frame.x), signals, true(size(signals)));

    % An output's list leads from the spectrum to y. The flipped one undoes that.
    outputs = cellfun(@flip, outputs, 'UniformOutput', false);
    orders = [orders, struct('input', N, 'output', outputs), struct('input', inputs, 'output', n)];
end

function best = best_lists(lists, v, columns, is_compared)
    % The few lists for which digitrev of one of the COLUMNS is the most like V. If there are too
    % many to compare in full within a tenth of a second, a sample of V picks those that are.
    % The judge needs the best list and its closest rival, which it may rank a little otherwise.
    [most_in_full, for_the_judge] = deal(max(16, floor(2^19 / numel(v))), 4);
    if size(lists, 1) > most_in_full
        lists = most_alike(lists, most_in_full, sample_of(v), v, columns, is_compared);
    end
    lists = most_alike(lists, for_the_judge, (1:numel(v))', v, columns, is_compared);
    best = cellfun(@(list) {list(list > 1)}, num2cell(lists, 2)');
end

function lists = most_alike(lists, count, places, v, columns, is_compared)
    % The best COUNT of the lists, by the elements of V at these PLACES.
    likeness = zeros(1, size(lists, 1));
    lists_at_once = ceil(2^16 / numel(places));
    for first = 1:lists_at_once:size(lists, 1)
        some = first:min(first + lists_at_once - 1, size(lists, 1));
        at = sources_of(places, lists(some, :));
        for view = 1:size(columns, 2)
            cosines = squared_cosines(v(places), columns(:, view), is_compared(:, view), at);
            likeness(some) = max(likeness(some), cosines);
        end
    end
    [~, ranking] = sort(likeness, 'descend');
    lists = lists(ranking(1:min(count, end)), :);
end

function places = sample_of(v)
    % The strongest elements, which are all that a few tones have, and as many from all strengths.
    count = min(128, numel(v));
    [~, by_strength] = sort(abs(v), 'descend');
    places = by_strength(unique([1:count, round(linspace(1, numel(v), count))]));
end

function at = sources_of(places, lists)
    % Where digitrev takes the elements at these PLACES from, in a column for each list.
    at = zeros(numel(places), size(lists, 1));
    for k = 1:size(lists, 1)
        at(:, k) = 1 + digitrevint(places - 1, lists(k, lists(k, :) > 1));
    end
end

function cosines = squared_cosines(sample, column, is_compared, at)
    % Of the angles between SAMPLE and each column of COLUMN(AT), in the elements that are compared.
    [powers, weights] = deal(real(column .* conj(column)), double(is_compared));
    products = (abs(sample').^2 * weights(at)) .* sum(powers(at), 1);
    cosines = abs(sample' * column(at)).^2 ./ (products + realmin);
end
