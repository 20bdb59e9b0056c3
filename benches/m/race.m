function [best, seconds] = race(build, contenders, inputs)
    % Times statements in turn, round after round. SECONDS has a row for each round.
    % Each row of CONTENDERS is a statement that sets y, and the y that it must give.
    % A statement may use the fields of INPUTS as variables. One that ends in a comment that
    % says "toolbox" runs with our functions off the path. One that calls copy_only.cc gets
    % NaN in a host that lacks it.
    count = size(contenders, 1);
    [calls, seconds] = deal(ones(1, count), nan(21, count));
    needs_copy_only = ~cellfun(@isempty, strfind(contenders(:, 1)', 'copy_only'));
    for turn = 0:size(seconds, 1)
        for k = find(~needs_copy_only | exist('copy_only', 'file') > 0)
            [statement, expected] = contenders{k, :};
            is_toolbox = ~isempty(strfind(statement, '% toolbox'));
            if turn > 3 && (is_toolbox || min(seconds(:, k)) > 0.1) || ...
               turn > 9 && min(seconds(:, k)) > 0.002
                continue
            end
            loop = @() timed(strtok(statement, '%'), calls(k), inputs, expected);
            if is_toolbox
                time = with_toolbox(build, loop);
            else
                time = loop();
            end
            if turn == 0
                calls(k) = min(ceil(0.003 / time), 1000);
            else
                seconds(turn, k) = time;
            end
        end
    end
    best = min(seconds, [], 1);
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
