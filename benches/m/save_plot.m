function save_plot(out, name, labels, curves)
    % Saves times on a logarithmic axis. LABELS are the title and the name of the x axis.
    % Each row of CURVES is a name, x values, seconds and a line style.
    warning('off', 'Octave:gnuplot-graphics');
    warning('off', 'print:nogs');
    window = figure('Visible', 'off');
    close_it = onCleanup(@() close(window));
    for k = 1:size(curves, 1)
        semilogy(curves{k, 2}, 1e6 * curves{k, 3}, curves{k, 4}, 'LineWidth', 1.5);
        hold('on');
    end
    grid('on');
    ticks = get(gca(), 'YTick');
    set(gca(), 'YMinorGrid', 'off', 'YTick', ticks, ...
        'YTickLabel', arrayfun(@(tick) {sprintf('%.10g', tick)}, ticks));
    title(labels{1}, 'Interpreter', 'none');
    xlabel(labels{2});
    ylabel('microseconds per call');
    legend(curves(:, 1), 'Location', 'northwest');
    legend('boxoff');
    print(window, '-dsvg', fullfile(out, [name '.svg']));
end
