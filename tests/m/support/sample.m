function x = sample(kind, shape)
    % A random array of one of the array_kinds. A sparse one needs a SHAPE of two lengths.
    uniform = rand(shape);
    if strcmp(kind, 'complex sparse')
        % Around R2018a, MATLAB's `complex` refused sparse arrays.
        x = sample('sparse', shape) + 1i * sample('sparse', shape);
        return
    elseif strncmp(kind, 'complex ', 8)
        x = complex(sample(kind(9:end), shape), sample(kind(9:end), shape));
        return
    end
    switch kind
        case {'double', 'single'}
            x = cast(uniform, kind);
        case 'logical'
            x = uniform < 0.5;
        case 'char'
            % MATLAB's characters have two bytes, and Octave's one.
            x = char(floor(uniform * (256 + 65280 * ~exist('OCTAVE_VERSION', 'builtin'))));
        case 'cell'
            x = num2cell(uniform);
        case 'struct'
            x = struct('value', num2cell(uniform));
        case 'sparse'
            x = sparse(uniform .* (uniform < 0.5));
        case 'sparse logical'
            x = sparse(uniform < 0.5);
        otherwise
            width = numel(typecast(cast(0, kind), 'uint8'));
            x = reshape(typecast(uint8(255 * rand(width * numel(uniform), 1)), kind), shape);
    end
end
