function names = function_names()
    names = {'bitrevorder', 'digitrevorder', 'digitrev', 'digitrevint', 'dfp', 'vdro', ...
             'mkCAPF', 'mkFPerm'};
end
