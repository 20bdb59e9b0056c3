function assert_same(actual, expected)
    % Equal in class, size, sparsity, complexity and value; for dense floats, in every bit.
    if ~isequal(traits(actual), traits(expected))
        error('test:differs', 'got %s, expected %s', traits(actual), traits(expected));
    end
    if isfloat(expected) && ~issparse(expected)
        same = isequal(bits(actual), bits(expected));
    else
        same = isequal(unpacked(actual), unpacked(expected));
    end
    if ~same
        error('test:differs', 'the elements of %s differ', traits(actual));
    end
end

function x = unpacked(x)
    % Octave's ISEQUAL takes long over each element of a cell or a struct.
    if isstruct(x)
        x = {fieldnames(x), unpacked(struct2cell(x))};
    elseif iscell(x) && all(cellfun('isclass', x(:), 'double') & cellfun('prodofsize', x(:)) == 1)
        x = [x{:}];
    end
end

function text = traits(x)
    text = sprintf('%s[ %s] sparse=%d complex=%d', class(x), sprintf('%d ', size(x)), ...
                   issparse(x), isnumeric(x) && ~isreal(x));
end

function words = bits(x)
    words = typecast([reshape(real(x), [], 1); reshape(imag(x), [], 1)], 'uint32');
end
