function [best, seconds] = race(build, contenders, inputs)
    % Times statements in turn, round after round. SECONDS has a row for each round.
    % Each row of CONTENDERS is a statement that sets y, and the y that it must give.
    % A statement may use the fields of INPUTS as variables. One that ends in a comment that
    % says "toolbox" runs with our functions off the path.
    count = size(contenders, 1);
    [calls, seconds] = deal(ones(1, count), nan(9, count));
    for turn = 0:size(seconds, 1)
        for k = 1:count
            [statement, expected] = contenders{k, :};
            if turn > 3 && min(seconds(:, k)) > 0.25
                continue
            end
            loop = @() timed(strtok(statement, '%'), calls(k), inputs, expected);
            if isempty(strfind(statement, '% toolbox'))
                time = loop();
            else
                time = with_toolbox(build, loop);
            end
            if turn == 0
                calls(k) = min(ceil(0.01 / time), 2000);
            else
                seconds(turn, k) = time;
            end
        end
    end
    best = min(seconds);
end

function time = timed(statement, calls, inputs, expected)
    for name = fieldnames(inputs)'
        eval([name{1} ' = inputs.' name{1} ';']);
    end
    % The loop calls by name, as a script does. Short calls run first to load and warm up.
    [y, started] = deal([], tic());
    eval(statement);
    time = toc(started);
    if time < 0.25
        eval([statement ' started = tic(); for call = 1:calls, ' statement ' end']);
        time = toc(started) / calls;
    end
    assert(isequal(y, expected), 'wrong result from %s', statement);
end
