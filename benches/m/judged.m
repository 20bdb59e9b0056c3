function text = judged(value, lowest, highest)
    % A ratio for a table, in bold if it is outside its target.
    text = sprintf('%.*f', 2 - (value >= 10) - (value >= 100), value);
    if isnan(value)
        text = '';
    elseif nargin > 1 && (value < lowest || value > highest)
        text = ['**' text '**'];
    end
end
