function seconds = toc(started)
    seconds = 5 + builtin('toc', started);
end
