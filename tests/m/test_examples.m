function tests = test_examples()
    % All but find_order, which has a file of its own.
    tests = {@examples_check_themselves, @walsh_by_its_definition, @walsh_as_in_signal};
end

function examples_check_themselves(~)
    for name = example_names()
        assert(~isempty(evalc(['digitrev_examples.' name{1}])));
    end
end

function y = walsh_transform(x)
    y = digitrev_examples.walsh_transform(x);
end

function walsh_by_its_definition(~)
    for N = 2.^(0:6)
        H = 1;
        while size(H, 1) < N
            H = [H, H; H, -H];
        end
        [~, by_sequency] = sort(sum(H(:, 2:end) ~= H(:, 1:end - 1), 2));
        x = round(100 * rand(N, 1 + 2 * (N > 1))) + 1i;
        assert(isequal(walsh_transform(x), H(by_sequency, :) * x / N));
        assert(isequal(walsh_transform(x(:, 1).'), (H(by_sequency, :) * x(:, 1) / N).'));
    end
    for x = {1:3, ones(6, 2), ones(2, 2, 2), []}
        message = evalc('try, walsh_transform(x{1}); catch problem, disp(problem.message); end');
        assert(~isempty(strfind(message, 'power of 2')));
    end
end

function walsh_as_in_signal(build)
    needs(build.in_octave && exist('fwht', 'file'), 'the FWHT of Octave''s signal package');
    x = rand(256, 3);
    assert(norm(walsh_transform(x) - fwht(x)) < 1e-13);
    if ~build.knows_toolbox
        % A later signal may add in another order, or keep other classes.
        return
    end
    for N = 2.^[0:8, 13]
        % Numbers of many sizes, so that the order of the additions shows.
        x = (rand(N, 3) - 0.5) .* 2.^round(40 * rand(N, 3));
        inputs = {x(:, 1), x(:, 1)', single(x(:, 1)), int16(x(:, 1)), x(:, 1) > 0, -0 * x(:, 1), x};
        for k = 1:numel(inputs) - (N == 1)
            % FWHT gives doubles, except that a scalar keeps its class.
            assert_same(walsh_transform(inputs{k}), double(fwht(inputs{k})));
        end
    end
end
