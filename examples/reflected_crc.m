function reflected_crc()
    % CRC-32 in its two forms. Hardware shifts left, so it reflects each byte and the result.
    % Software shifts right, with the polynomial reflected once and for all.
    narginchk(0, 0);
    message = uint8('123456789');
    polynomial = uint32(hex2dec('04C11DB7'));

    register = intmax('uint32');
    for byte = digitrevint(message, 2, 8)
        register = bitxor(register, bitshift(uint32(byte), 24));
        for bit = 1:8
            register = bitxor(bitshift(register, 1), polynomial * bitget(register, 32));
        end
    end
    in_hardware = bitcmp(digitrevint(register, 2, 32));

    reflected = digitrevint(polynomial, 2, 32);
    register = intmax('uint32');
    for byte = message
        register = bitxor(register, uint32(byte));
        for bit = 1:8
            register = bitxor(bitshift(register, -1), reflected * bitget(register, 1));
        end
    end
    in_software = bitcmp(register);

    fprintf('Polynomial %08X, reflected %08X. The CRC is %08X.\n', ...
            polynomial, reflected, in_software);
    % The published check value of CRC-32.
    assert(in_hardware == hex2dec('CBF43926') && in_software == in_hardware);
end
