function tests = test_fft_cores()
    % Each statement of docs/fft-cores.md, against a small FFT of that structure.
    tests = {@decimation_in_frequency, @decimation_in_time, @one_radix_for_each_stage, ...
             @exchanged_middle_outputs, @makers_examples, @cmsis_orders, @interleaved_parts, ...
             @several_bins_at_each_clock, @blocks_of_parts, @unsigned_words, @parallel_lanes, ...
             @parts_in_columns, @packed_real_ffts, @own_window, @one_axis_of_two, @both_sides, ...
             @addresses};
end

function answer = is_fft(y, x)
    answer = norm(y(:) - fft(x)) < 1e-9;
end

function decimation_in_frequency(~)
    for R = {[2 2 2], [4 4 4], [2 3], [4 2 3 5]}
        x = noise(prod(R{1}));
        y = unordered_fft(x, R{1});
        assert(is_fft(digitrev(y, R{1}), x) && norm(digitrev(fft(x), flip(R{1})) - y) < 1e-9);
    end
end

function decimation_in_time(~)
    x = noise(6);
    assert(is_fft(joining_fft(x(1 + [0 3 1 4 2 5]), [2 3]), x));
    for R = {[2 3], [4 2 3 5]}
        x = noise(prod(R{1}));
        assert(is_fft(joining_fft(digitrev(x, R{1}), R{1}), x));
        assert(~is_fft(joining_fft(digitrev(x, flip(R{1})), R{1}), x));
    end
end

function one_radix_for_each_stage(~)
    [x, R] = deal(noise(1536), [3 2 2 2 2 2 2 2 2 2]);
    y = unordered_fft(x, R);
    assert(is_fft(digitrev(y, R), x) && ~is_fft(digitrev(y, [3 512]), x));
    assert(is_fft(digitrev(unordered_fft(x, [3 512]), [3 512]), x));
end

function x = radix_2_squared_fft(x)
    % Pairs of radix-2 stages, with only a factor of -i between the two.
    butterflies = @(x) kron([1 1; 1 -1], eye(size(x, 1) / 2)) * x;
    for len = 4.^(log2(numel(x)) / 2:-1:1)
        x = butterflies(reshape(x, len, []));
        x(3 * len / 4 + 1:end, :) = -1i * x(3 * len / 4 + 1:end, :);
        x = reshape(butterflies(reshape(x, len / 2, [])), len / 4, 4, []);
        x = x .* exp(-2i * pi * (0:len / 4 - 1)' * [0 2 1 3] / len);
    end
    x = x(:);
end

function exchanged_middle_outputs(~)
    x = noise(64);
    for y = [unordered_fft(x, [4 4 4], true), radix_2_squared_fft(x)]
        assert(is_fft(bitrevorder(y), x));
    end
    assert(is_fft(digitrevorder(unordered_fft(x, [4 4 4]), 4), x));
    bins = digitrevorder(bins_from([4 4 4], true), 4);
    assert_same(bins(1:6), [0 2 1 3 8 10]);
end

function bins = bins_from(radices, varargin)
    % Which bin an FFT with these stages gives at each position.
    bins = round(abs(unordered_fft(ifft(0:prod(radices) - 1), radices, varargin{:})))';
end

function makers_examples(~)
    % AMD's PG109 moves the lowest bit of a position to the top, and reverses pairs.
    bits = dec2bin(0:31);
    amd = bin2dec(bits(:, [5 3 4 1 2]))';
    assert_same(amd(1:5), [0 16 4 20 8]);
    % Intel's FFT IP guide of 2017 pairs a bin's bits from the lowest, and moves the top one down.
    altera(1 + bin2dec(bits(:, [4 5 2 3 1]))) = 0:31;
    assert_same(altera(1 + 17), 18);
    % Altera's older guide says that of a position's bits.
    bits = dec2bin(0:511);
    older = bin2dec(bits(:, [8 9 6 7 4 5 2 3 1]))';
    assert_same(older(1 + 260), 33);
    for core = {amd, [4 4 2]; altera, [4 4 2]; older, [2 4 4 4 4]}'
        assert_same(bins_from(core{2}), core{1});
        assert_same(digitrev(core{:}), sort(core{1}));
    end
end

function cmsis_orders(~)
    % The places that Arm's armBitRevIndexTable16 swaps, in turn, to restore the natural order.
    swapped = 0:15;
    for pair = 1 + [1 8; 3 9; 2 8; 5 10; 4 8; 7 11; 6 9; 11 13; 9 12; 13 14]'
        swapped(pair) = swapped(flip(pair));
    end
    assert_same(digitrev(0:15, [2 8]), swapped);
    for bits = 4:12
        % arm_cfft_f32 takes a stage of 2 or 4 if it needs one, and then stages of 8.
        [x, R] = deal(noise(2^bits), [2^mod(bits, 3), repmat(8, 1, floor(bits / 3))]);
        assert(is_fft(digitrev(unordered_fft(x, R(R > 1)), R(R > 1)), x));
        % The others take a stage of 2 if they need one, and then stages of 4.
        R = [2^mod(bits, 2), repmat(4, 1, floor(bits / 2))];
        assert(is_fft(bitrevorder(unordered_fft(x, R(R > 1), true)), x));
    end
end

function interleaved_parts(~)
    x = [noise(8), noise(8)];
    y = [unordered_fft(x(:, 1), [2 2 2]); unordered_fft(x(:, 2), [2 2 2])];
    raw = reshape([real(y), imag(y)]', 1, []);
    sorted = digitrev(reshape(raw, 2, 8, []), 2, 2);
    assert(norm(squeeze(complex(sorted(1, :, :), sorted(2, :, :))) - fft(x)) < 1e-9);
    parted = bitrevorder(raw(1:16));
    assert(isequal(sort(parted(1:8)), sort(real(y(1:8)))'));
    assert_same(bitrevorder(reshape(raw(1:16), 2, 8)), reshape(raw(1:16), 2, 8));
end

function lanes = fft_across_lanes(x, P, R)
    % A butterfly across the P lanes, and then an FFT in each lane. Each is a column.
    N = numel(x);
    lanes = fft(reshape(x, [], P), [], 2) .* exp(-2i * pi * (0:N / P - 1)' * (0:P - 1) / N);
    for lane = 1:P
        lanes(:, lane) = unordered_fft(lanes(:, lane), R);
    end
end

function [spectrum, core] = with_sorted_clocks(x, y, P)
    N = numel(x);
    core = digitrev_identify(sum(reshape(double(x), [], P), 2), y(1:P:N));
    spectrum = digitrev(reshape(y, P, N / P, []), core.outputRadices, 2);
end

function assert_sorts_the_clocks(x, y, P, R)
    assert_error('digitrev:noOrder', 1, 'digitrev_identify', x, y);
    [spectrum, core] = with_sorted_clocks(x, y, P);
    assert_same(core.outputRadices, R);
    assert(is_fft(spectrum, x) && has(evalc('digitrev_identify(x, spectrum(:))'), 'order already'));
end

function several_bins_at_each_clock(~)
    [x, P, R] = deal(noise(64), 4, [2 4 2]);
    assert_sorts_the_clocks(x, reshape(fft_across_lanes(x, P, R).', [], 1), P, R);
    % Here the lanes are out of order too, which only the last line of the recipe shows.
    spectrum = with_sorted_clocks(x, reshape(reshape(bitrevorder(fft(x)), [], P).', [], 1), P);
    assert_error('digitrev:noOrder', 1, 'digitrev_identify', x, spectrum(:));
end

function blocks_of_parts(~)
    % pffft stores the blocks of the four quarters of the spectrum in turn.
    [x, P] = deal(noise(128), 4);
    blocks = reshape(fft(x), P, []);
    blocks = blocks(:, 1 + floor((0:31) / 4) + 8 * mod(0:31, 4));
    raw = reshape([real(blocks); imag(blocks)], 1, []);
    b = reshape(raw, P, 2, []);
    y = complex(b(:, 1, :), b(:, 2, :));
    assert_sorts_the_clocks(x, y(:), P, [8 4]);
end

function unsigned_words(~)
    for row = {8, 'uint8'; 12, 'uint16'; 16, 'uint16'; 18, 'uint32'; 32, 'uint32'; 53, 'uint64'}'
        w = row{1};
        signed = [round(2^w * real(noise(50)) * 0.99); -2^(w - 1); 2^(w - 1) - 1; -1];
        unsigned = signed + 2^w * (signed < 0);
        for given = {hex2dec(cellstr(dec2hex(unsigned))), cast(unsigned, row{2})}
            raw = given{1};
            assert(isequal(double(raw) - 2^w * (raw >= 2^(w - 1)), signed));
        end
    end
end

function parts_in_columns(~)
    x = noise(64);
    y = unordered_fft(x, [4 4 4]);
    raw = [real(y), imag(y)];
    core = digitrev_identify(x, complex(raw(:, 1), raw(:, 2)));
    assert_same(core.outputRadices, [4 4 4]);
end

function packed_real_ffts(~)
    N = 64;
    x = real(noise(N));
    spectrum = fft(x);
    [fftpack, halfcomplex] = deal(zeros(N, 1));
    for k = 0:N / 2
        [fftpack(max(1, 2 * k)), halfcomplex(1 + k)] = deal(real(spectrum(1 + k)));
    end
    for k = 1:N / 2 - 1
        [fftpack(1 + 2 * k), halfcomplex(1 + N - k)] = deal(imag(spectrum(1 + k)));
    end
    for y = [complex(fftpack([1, 2:2:N]), [0; fftpack(3:2:N); 0]), ...
             complex(halfcomplex(1:N / 2 + 1), [0; halfcomplex(N:-1:N / 2 + 2); 0])]
        core = digitrev_identify(x, y);
        assert(core.outputRadices == N / 2 + 1 && norm(y - spectrum(1:N / 2 + 1)) < 1e-12);
    end
end

function own_window(~)
    [x, window] = deal(sample('int8', [256 1]), 4 * sin(pi * (0:255)' / 256).^2);
    y = unordered_fft(double(x) .* window, [4 64]);
    [doubt, core] = doubt_of('digitrev_identify', double(x) .* window, y);
    assert(isempty(doubt) && isequal(core.outputRadices, [4 64]));
end

function one_axis_of_two(~)
    X = sample('int8', [64 81]);
    Y = naive_reorder(naive_reorder(fft2(double(X)), [8 2 4], 1), [3 27], 2);
    down = identified(sum(double(X), 2), Y(:, 1));
    across = identified(sum(double(X), 1), Y(1, :));
    assert(isequal(down.outputRadices, [4 2 8]) && isequal(across.outputRadices, [27 3]));
end

function lanes = mdc_fft(x)
    % Two lanes, with one butterfly at each clock. Between stages, delays and a switch exchange the
    % second half of each block in the upper lane with the first half in the lower.
    lanes = reshape(x, [], 2);
    for block = 2.^(log2(size(lanes, 1)):-1:0)
        place = mod(0:size(lanes, 1) - 1, block)';
        lanes = [sum(lanes, 2), -diff(lanes, 1, 2) .* exp(-1i * pi * place / block)];
        if block > 1
            is_late = place >= block / 2;
            [lanes(is_late, 1), lanes(~is_late, 2)] = deal(lanes(~is_late, 2), lanes(is_late, 1));
        end
    end
end

function parallel_lanes(~)
    x = noise(64);
    raw = mdc_fft(x);
    core = digitrev_identify(x, reshape(raw.', [], 1));
    assert_same(core.outputRadices, repmat(2, 1, 6));
    raw = fft_across_lanes(x, 4, [2 8]);
    core = digitrev_identify(x, raw(:));
    assert_same(core.outputRadices, [4 2 8]);
end

function both_sides(~)
    [x, R] = deal(noise(64), [4 16]);
    y = output_of(core_like(64, 'inputRadices', [2 4 8], 'outputRadices', R), x);
    assert_error('digitrev:noOrder', 1, 'digitrev_identify', x, y);
    core = digitrev_identify(x, digitrev(y, R));
    assert_same(core.inputRadices, [2 4 8]);
end

function addresses(~)
    for row = {[4 3 2], [4 3 2]; 3, [3 3 3]; 16, 16}'
        [R, N] = deal(row{1}, prod(row{2}));
        [x, ram] = deal(noise(N), []);
        y = unordered_fft(x, row{2});
        [reads, writes] = deal(vdro(N, R) - 1, vdro(N, flip(R)) - 1);
        ram(1 + writes) = y;
        assert(is_fft(y(1 + reads), x) && is_fft(ram, x) && isequal(reads, writes) == isscalar(R));
    end
end
