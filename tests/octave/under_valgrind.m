function tests = under_valgrind()
    % Each way through the MEX gateway. The library's own ways are the sanitizers' job, so this leaves
    % out the sweeps over radices and values, and whatever moves megabytes or watches the clock.
    tests = [test_arrays(), test_objects(), test_errors(), test_digitrev(), test_digitrevint(), ...
             {@empty_complex_arrays}];
    slow = 'large|absurd|stays_sparse|every_width|says_which|end_of_each_class';
    tests = tests(cellfun(@isempty, regexp(cellfun(@func2str, tests, 'UniformOutput', false), slow)));
end

function empty_complex_arrays(~)
    for x = {complex(sparse(0, 3)), complex(zeros(0, 3))}
        assert(size(bitrevorder(x{1})), [0 3]);
    end
end
