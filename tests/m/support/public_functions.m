function names = public_functions()
    names = {'bitrevorder', 'digitrevorder', 'digitrev', 'dfp', 'vdro', 'mkCAPF', 'mkFPerm'};
end
