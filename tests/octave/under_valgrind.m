function tests = under_valgrind()
    % The cases where a MEX gateway could overrun a buffer, few enough for valgrind.
    tests = [test_arrays(), test_objects(), test_errors(), test_digitrev(), test_digitrevint(), ...
             test_advice(), {@empty_complex_arrays}];
    % These move megabytes, or watch the clock.
    slow = regexp(cellfun(@func2str, tests, 'UniformOutput', false), 'large|absurd|stays_sparse');
    tests = tests(cellfun(@isempty, slow));
end

function empty_complex_arrays(~)
    for x = {complex(sparse(0, 3)), complex(zeros(0, 3))}
        assert(size(bitrevorder(x{1})), [0 3]);
    end
end
