function tests = test_manual()
    tests = {@help_has_a_true_example};
end

function help_has_a_true_example(~)
    for name = public_functions()
        text = evalc(['help ' name{1}]);
        assert(has(text, 'See also') && has(text, 'he manual'));
        example = regexp(text, 'Example:\s*(.*?)\s*% ([-\d ]+)', 'tokens', 'once');
        assert_same(eval(regexprep(example{1}, '<.*?>', '')), str2num(example{2}));
    end
end
