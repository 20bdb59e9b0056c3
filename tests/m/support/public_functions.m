function names = public_functions()
    names = {'bitrevorder', 'digitrevorder', 'digitrev', 'digitrevint', 'dfp', 'vdro', ...
             'mkCAPF', 'mkFPerm'};
end
