function text = readable(seconds)
    % A time for a table, in a cell.
    text = {'not timed'};
    if ~isnan(seconds)
        units = {' &micro;s', ' ms', ' s'};
        scale = sum(seconds >= [1e-3 1]);
        text = {[sprintf('%.3g', seconds * 1e6 / 1000^scale), units{1 + scale}]};
    end
end
