function x = polar_encoder(u)
    % A polar encoder in Arikan's form: bit reversal, then log2(N) stages of XOR.
    % X = digitrev_examples.polar_encoder(U) encodes each column of U.
    % With no input, it shows an example.
    if nargin > 0
        x = encode(u);
        return
    end
    % Encoding each unit vector gives the generator matrix.
    generator = encode(logical(eye(8)))';
    disp(double(generator));
    known = ['10000000'; '10001000'; '10100000'; '10101010'
             '11000000'; '11001100'; '11110000'; '11111111'];
    assert(isequal(generator, known == '1'));
end

function x = encode(u)
    % Each column of U is one block of bits.
    x = bitrevorder(u);
    for half = 2.^(0:log2(size(u, 1)) - 1)
        x = reshape(x, half, []);
        x(:, 1:2:end) = xor(x(:, 1:2:end), x(:, 2:2:end));
    end
    x = reshape(x, size(u));
end
