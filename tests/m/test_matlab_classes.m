function tests = test_matlab_classes()
    % MATLAB's own classes, which Octave lacks. See also tests/octave/with_matlab_classes.m.
    tests = {@fixed_point, @on_a_gpu, @strings, @tables, @categories, @dictionaries};
end

function fixed_point(build)
    needs(build.is_mex, 'MATLAB');
    needs_class('embedded.fi', @() fi(1), 'Fixed-Point Designer');
    check_numeric_object(@fi);
    check_identified_object(@fi);
    check_indexing(fi(rand(8, 2), 1, 16, 12));
end

function on_a_gpu(build)
    needs(build.is_mex, 'MATLAB');
    needs_class('gpuArray', @() gpuArray(1), 'a GPU and its toolbox');
    check_numeric_object(@gpuArray);
    check_identified_object(@gpuArray);
    check_indexing(gpuArray(rand(8, 2)));
end

function strings(build)
    needs(~build.in_octave, 'MATLAB');
    check_indexing(string(reshape(1:16, 8, 2)));
    assert_same(vdro(4, 2, string('uint8')), uint8([1 3 2 4]));
    assert_same(digitrevint(120, 10, string('significant')), 21);
end

function tables(build)
    needs(~build.in_octave, 'MATLAB');
    check_indexing(table((1:8)', num2cell('abcdefgh')'));
    row = table(1, 2, 3, 4);
    assert(isequal(bitrevorder(row), row(:, [1 3 2 4])));
end

function categories(build)
    needs(~build.in_octave, 'MATLAB');
    check_indexing(categorical(reshape(1:16, 8, 2)));
end

function dictionaries(build)
    needs(~build.in_octave && ~verLessThan('matlab', '9.13'), 'MATLAB R2022b');
    assert_error('digitrev:notArray', 1, 'bitrevorder', dictionary(1:4, 5:8));
end

function check_indexing(matrix)
    i = [1 5 3 7 2 6 4 8];
    for x = {matrix, matrix(:, 1)}
        y = bitrevorder(x{1});
        assert(strcmp(class(y), class(matrix)) && isequal(y, x{1}(i, :)));
    end
    assert(isequal(bitrevorder(matrix(1, 1)), matrix(1, 1)));
end
