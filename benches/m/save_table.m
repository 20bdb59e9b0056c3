function save_table(out, name, rows)
    % Saves a cell array of text as a Markdown table. Its first row is the heading.
    lines = cellfun(@(row) ['| ' strjoin(row, ' | ') ' |'], num2cell(rows, 2), ...
                    'UniformOutput', false);
    rule = ['|---|' repmat('--:|', 1, size(rows, 2) - 1)];
    save_text(out, name, strjoin([lines(1); {rule}; lines(2:end)]', sprintf('\n')));
end
