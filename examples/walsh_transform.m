function y = walsh_transform(x)
    % WALSH_TRANSFORM Fast Walsh-Hadamard transform, in sequency order.
    %   Y = digitrev_examples.walsh_transform(X) transforms a vector, or each
    %   column of a matrix. The length must be a power of 2. For real X, Y is
    %   exactly the FWHT(X) of Octave's signal package: it is double, and is
    %   divided by the length.
    %
    %   With no input, it shows an example.
    if nargin == 0
        show_example();
    elseif ~(isnumeric(x) || islogical(x)) || ~ismatrix(x) || isempty(x)
        error('digitrev:badValue', 'walsh_transform: X must be a vector or a matrix of numbers');
    else
        y = transformed(x);
    end
end

function y = transformed(x)
    % While it is transformed, each signal is a row.
    y = double(full(x));
    if ~isrow(x)
        y = y.';
    end
    N = size(y, 2);
    bits = round(log2(N));
    if N ~= 2^bits
        error('digitrev:lengthMismatch', 'walsh_transform: the length %d is not a power of 2', N);
    end

    % Each stage combines the two halves and interleaves the results, so at the end each signal is
    % a column. FWHT also starts with the halves; another order would round differently.
    for stage = 1:bits
        y = reshape(y, [], 2);
        first = y(:, 1);
        second = y(:, 2);
        y = [first + second, first - second].';
    end

    % Sequency k is in the row whose number is the Gray code of k, with its bits reversed.
    k = 0:N - 1;
    rows = digitrevint(bitxor(k, floor(k / 2)), 2, bits) + 1;
    y = reshape(y, N, []);
    y = reshape(y(rows, :) / N, size(x));
end

function show_example()
    % This wave changes sign three times, so only sequency 3 is not zero.
    y = transformed([1 1 -1 -1 1 1 -1 -1]);
    disp(y);
    assert(isequal(y, [0 0 0 1 0 0 0 0]));
end
