function accepted = compare_with_toolbox(build, calls)
    % Each of CALLS is {name, arguments...}, and must work. Wherever the toolbox accepts it too,
    % the results must be the same.
    theirs = with_toolbox(build, @() cellfun(@attempt, calls, 'UniformOutput', false));
    accepted = ~cellfun(@isempty, theirs);
    for k = 1:numel(calls)
        [y, i] = feval(calls{k}{:});
        if accepted(k)
            % With a radix of class single, signal's index is single too. Ours is always double.
            index = double(theirs{k}{2});
            if build.is_mex && build.in_octave
                index = index(:);
            end
            assert_same(y, theirs{k}{1});
            assert_same(i, index);
        end
    end
end

function outputs = attempt(call)
    try
        [y, i] = feval(call{:});
        outputs = {y, i};
    catch
        outputs = {};
    end
end
