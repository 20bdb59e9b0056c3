function varargout = calmly(out, action)
    % Runs ACTION between two timings of a fixed piece of work, and again if either was slow.
    % A shared machine has slow spells of a second or more, which can cover all the rounds of a
    % race. The slower timing goes into OUT/pace.csv, over the best, for run.sh to judge.
    % Criterion has no such check, so a point of its curves may still show a spell. Even calm ratios
    % move by 10 to 20% between runs, as the caches are shared, and by up to 10% between builds,
    % with the address of a short loop.
    persistent best
    if isempty(best)
        best = min(arrayfun(@(~) pace(), 1:500));
    end
    for attempt = 1:30
        before = calm_pace(best);
        started = tic();
        [varargout{1:nargout}] = action();
        if toc(started) > 5
            % It has outlasted any spell, so only a machine that stays slow counts against it.
            slower = max(before, calm_pace(best));
            break
        end
        slower = max(before, pace());
        if is_calm(slower, best)
            break
        end
    end
    dlmwrite(fullfile(out, 'pace.csv'), [slower / best, is_calm(slower, best)], '-append');
end

function answer = is_calm(seconds, best)
    % The clock rate drifts by a fifth, and a slow spell takes half as long again or more.
    answer = seconds <= 1.3 * best && best <= 1.3 * seconds;
end

function seconds = calm_pace(best)
    % Waits up to five minutes for a calm timing, and returns the last.
    [seconds, started] = deal(pace(), tic());
    while ~is_calm(seconds, best) && toc(started) < 300
        seconds = pace();
    end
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
