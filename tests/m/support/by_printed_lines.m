function spectrum = by_printed_lines(said, run_core, x)
    % Runs the indented lines of digitrev_identify's report. The core runs between those for its
    % input and those for its output.
    lines = regexp(said, '(?<=\n    )[^\n]*', 'match');
    is_for_input = strncmp(lines, 'core_input', 10);
    [core_input, spectrum] = deal(x, []);
    eval(sprintf('%s\n', lines{is_for_input}, ''));
    y = run_core(core_input);
    eval(sprintf('%s\n', lines{~is_for_input}));
end
