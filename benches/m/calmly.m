function varargout = calmly(out, action)
    % Runs ACTION between two timings of a fixed piece of work, and again if either was slow.
    % A shared machine has slow spells of a second or more, which can cover all the rounds of a
    % race. The slower timing goes into OUT/pace.csv, by which run.sh judges the whole run.
    persistent best
    if isempty(best)
        best = min(arrayfun(@(~) pace(), 1:500));
    end
    for attempt = 1:10
        [before, waiting] = deal(pace(), tic());
        while before > 1.15 * best && toc(waiting) < 20
            before = pace();
        end
        [varargout{1:nargout}] = action();
        slower = max(before, pace());
        if slower <= 1.15 * best
            break
        end
    end
    dlmwrite(fullfile(out, 'pace.csv'), slower, '-append');
end

function least = pace()
    % The best of a few, as a single interrupt is no slow spell.
    least = Inf;
    for turn = 1:5
        started = tic();
        for k = 1:1000
            y = abs(k);
        end
        least = min(least, toc(started));
    end
end
