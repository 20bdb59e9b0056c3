function choice = one_of(choices)
    % A random one from a cell.
    choice = choices{ceil(numel(choices) * rand())};
end
