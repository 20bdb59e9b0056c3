function core = identified(x, y)
    % The result of digitrev_identify, without showing any doubt.
    [~, core] = doubt_of('digitrev_identify', x, y);
end
