function X = radix2_fft(x)
    % The paper's recursive FFT, beside an iterative one that starts with bitrevorder.
    % X = digitrev_examples.radix2_fft(x) runs the iterative one on a vector, or on each column of
    % a matrix, as FFT does. With no input, it compares the two.
    if nargin == 0
        compare_the_two();
    elseif ~(isnumeric(x) || islogical(x)) || ~ismatrix(x) || isempty(x)
        error('digitrev:badValue', 'radix2_fft: X must be a vector or a matrix of numbers');
    elseif isrow(x)
        X = iterative_fft(x.').';
    else
        X = iterative_fft(x);
    end
end

function compare_the_two()
    x = exp(2i * pi * (1:256)'.^2 / 777);
    errors = [norm(recursive_fft(x) - fft(x)), norm(iterative_fft(x) - fft(x))];
    fprintf('Distance from fft: recursive %.1e, iterative %.1e\n', errors);
    assert(all(errors < 1e-10));
end

function X = recursive_fft(x)
    % Each level splits odd from even positions. All the splits together are the bit reversal.
    N = numel(x);
    if N == 1
        X = x;
        return
    end
    first = recursive_fft(x(1:2:N));
    second = recursive_fft(x(2:2:N)) .* exp(-2i * pi * (0:N / 2 - 1)' / N);
    X = [first + second; first - second];
end

function X = iterative_fft(x)
    % With the splits done at once, each stage joins neighbouring transforms.
    X = bitrevorder(full(x));
    if ~isfloat(X)
        % Sums of integers would saturate.
        X = double(X);
    end
    for half = 2.^(0:log2(size(x, 1)) - 1)
        X = reshape(X, half, []);
        first = X(:, 1:2:end);
        second = X(:, 2:2:end) .* exp(-1i * pi * (0:half - 1)' / half);
        X = [first + second; first - second];
    end
    X = reshape(X, size(x));
end
