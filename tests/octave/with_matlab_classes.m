function tests = with_matlab_classes()
    % The MEX gateway on classes of our own that have the names of MATLAB's.
    tests = {@numbers_inside_objects, @frames_inside_objects, @dictionaries};
end

function remove = on_the_path()
    folder = make_absolute_filename(fullfile(fileparts(mfilename('fullpath')), 'matlab_classes'));
    addpath(folder);
    remove = onCleanup(@() rmpath(folder));
end

function numbers_inside_objects(~)
    remove = on_the_path();
    check_numeric_object(@(value) embedded.fi(value));
    check_numeric_object(@gpuArray);
end

function frames_inside_objects(~)
    remove = on_the_path();
    check_identified_object(@(value) embedded.fi(value));
    check_identified_object(@gpuArray);
end

function dictionaries(~)
    remove = on_the_path();
    assert_error('digitrev:notArray', 1, 'bitrevorder', dictionary());
end
