function save_curves(out, name, columns)
    % Saves a matrix for plots.gp.
    dlmwrite(fullfile(out, [name '.csv']), columns, 'precision', 9);
end
