function tests = test_identify()
    % What digitrev_identify finds. The other test_identify files have the rest.
    tests = {@every_side_and_view, @the_simplest_description, @half_spectra, ...
             @bin_0_never_decides, @any_scale_shape_and_class, @misplaced_bins, ...
             @limits_of_a_bad_bin, @rounded_tones_are_no_bad_bins, @long_frames_of_few_tones, ...
             @the_longest_power_of_2};
end

function found = assert_finds(core, x, y)
    found = identified(x, y);
    assert(isequal(rmfield(found, {'gain', 'misfit', 'badBins'}), rmfield(core, 'gain')));
    assert(abs(found.gain / core.gain - 1) < 0.05);
end

function every_side_and_view(~)
    for row = {'inputRadices', [4 2 8]; 'outputRadices', [2 4 4 2]; 'inputRadices', [5 3 3]
               'outputRadices', [3 5 3]; 'outputRadices', 45}'
        N = prod(row{2});
        for view = (dec2bin(0:7) == '1')'
            core = core_like(N, row{:}, 'isInverse', view(1), 'isConjugated', view(2), ...
                             'isShifted', view(3), 'gain', (1 - 1i) * N^view(1));
            x = noise(N);
            % That leaves 4 bits or so.
            exact = output_of(core, x);
            found = assert_finds(core, x, round(exact));
            assert(abs(found.misfit * norm(exact) / norm(round(exact) - exact) - 1) < 0.1);
            assert_same(found.badBins, zeros(1, 0));
        end
    end
end

function the_simplest_description(~)
    x = noise(32);
    y = unordered_fft(x, [4 8]);
    exchanged = core_like(32, 'outputRadices', [4 8], 'isConjugated', true, 'gain', 1i);
    assert_finds(exchanged, x, complex(imag(y), real(y)));
    % For a real input, the conjugate of the inverse is the FFT too.
    y = unordered_fft(real(x), [4 8]);
    assert_finds(core_like(32, 'outputRadices', [4 8]), real(x), y);
    assert_finds(core_like(7), x(1:7), fft(x(1:7)));
    for N = [2 3]
        found = identified(x(1:N), fft(x(1:N)));
        assert(found.outputRadices == N);
    end
end

function half_spectra(~)
    x = real(noise(96));
    for is_conjugated = [false true]
        core = core_like(96, 'isConjugated', is_conjugated, 'gain', 8);
        whole = output_of(core, x);
        for n = [48 49]
            core.outputRadices = n;
            assert_finds(core, x, round(whole(1:n)));
            reordered = setfield(core, 'inputRadices', [2 3 16]);
            y = output_of(reordered, x);
            assert_finds(reordered, x, round(y(1:n)));
            core.outputRadices = [4 3 4];
            assert_finds(core, x, round([unordered_fft(ifft(whole(1:48)), [4 3 4]); whole(49:n)]));
        end
    end
end

function bin_0_never_decides(~)
    N = 256;
    for side = {'inputRadices', 'outputRadices'}
        for is_shifted = [false true]
            core = core_like(N, side{1}, [4 8 8], 'isShifted', is_shifted);
            x = rand(N, 1);
            y = output_of(core, x);
            [~, strongest] = max(abs(y));
            y(strongest) = 10;
            found = assert_finds(core, x, y);
            assert(found.misfit < 1e-12 && isequal(found.badBins, is_shifted * N / 2));

            x = 1e6 + noise(N);
            found = assert_finds(core, x, round(output_of(core, x)));
            assert(isempty(found.badBins));
        end
    end
    % It may carry the Nyquist bin.
    x = real(noise(64)) + (-1).^(0:63)';
    y = fft(x);
    found = assert_finds(core_like(64, 'outputRadices', 32), x, [y(1) + 1i * y(33); y(2:32)]);
    assert(isequal(found.badBins, 0));
end

function any_scale_shape_and_class(~)
    x = round(100 * rand(32, 1));
    core = core_like(32, 'outputRadices', [2 4 4]);
    y = output_of(core, x);
    for name = numeric_classes()
        assert_finds(core, cast(x', name{1}), single(y));
    end
    assert_finds(core, sparse(x), y.');
    assert_finds(setfield(core, 'gain', 1e290), 1e-300 * x, 1e-10 * y);
    assert_finds(setfield(core, 'gain', -1e-290i), 1e300 * x, -1e10i * y);
    % The ratio of the two scales overflows here, but the gain does not.
    assert_finds(setfield(core, 'gain', 1e308), 1e-300 * x, 1e8 * y);
    for scales = [1e-300 1e9; 1e300 1e-30]'
        assert_error('digitrev:badValue', 1, 'digitrev_identify', scales(1) * x, scales(2) * y);
    end
end

function misplaced_bins(~)
    [N, R] = deal(1024, repmat(2, 1, 10));
    % Each bin is as strong as the others, and a quarter turn or more from its neighbours.
    spectrum = exp(1i * cumsum(pi * (0.5 + rand(N, 1))));
    for count = [2 64]
        bins = 300 + (0:count - 1);
        got = spectrum;
        got(1 + bins) = flip(reshape(spectrum(1 + bins), 2, []));
        core = core_like(N, 'outputRadices', R);
        found = assert_finds(core, ifft(spectrum), naive_reorder(got, R, 1));
        assert_same(found.badBins, bins);
        assert(abs(found.gain - 1) < 1e-12);
    end
    % Among noise, some misplaced bins are nearly right, and show only once the gain is. This
    % noise is the same in every host, as so many bad bins come near the limit of the misfit.
    spectrum = fft(exp(1i * (1:N)'.^3));
    got = spectrum([1:300, 400:-1:301, 401:N]);
    found = identified(ifft(spectrum), got);
    is_clearly_bad = abs(got - spectrum) > 0.04 * norm(spectrum) / sqrt(N);
    assert(all(ismember(find(is_clearly_bad) - 1, found.badBins)) && numel(found.badBins) <= 100);
end

function limits_of_a_bad_bin(~)
    % Every bin has size 1, and the same error but for two.
    spectrum = exp(2i * pi * rand(512, 1));
    for row = [0 0.027 0.033; 0.02 0.145 0.175]'
        errors = row(1) * (-1).^(1:512)';
        errors(1 + [10 20]) = row(2:3);
        found = identified(ifft(spectrum), spectrum .* (1 + errors));
        assert(isequal(found.badBins, 20));
    end
end

function rounded_tones_are_no_bad_bins(~)
    core = core_like(32, 'inputRadices', [4 8]);
    spectrum = zeros(32, 1);
    spectrum([2 4 5 7 11 12 17 20 23 30]) = 8.6 * exp(1i * (1:10).^2);
    x = naive_reorder(ifft(spectrum), [4 8], 1);
    found = assert_finds(core, x, round(spectrum));
    assert(isempty(found.badBins) && found.misfit < 0.1);
    % The gain fits one strong tone exactly, which says nothing of the other bins.
    spectrum = [0; 400; 3 * noise(1019)];
    found = assert_finds(core_like(1021), ifft(spectrum), round(spectrum));
    assert(isempty(found.badBins));
end

function long_frames_of_few_tones(~)
    % The search looks first at a sample of the bins. Here only a few of them tell anything.
    [N, R] = deal(4096, [4 2 8 2 4 2 4]);
    spectrum = zeros(N, 1);
    spectrum(1 + ceil((N - 1) * rand(12, 1))) = 100 * noise(12);
    % Hundreds of lists put these four in the right places.
    spectrum([2 3 N - 1 N]) = [100 -100 100i -100i];
    y = naive_reorder(spectrum + 0.05 * noise(N), flip(R), 1);
    assert_finds(core_like(N, 'outputRadices', R), ifft(spectrum), y);
    % The same for a few samples, below an offset.
    core = core_like(N, 'inputRadices', R);
    x = 1000 - abs(spectrum);
    assert_finds(core, x, round(output_of(core, x)));
    % Here the strongest are the same in any order, and only the weak ones tell.
    spectrum = noise(N);
    spectrum(1:4:N) = 10;
    R = [4 2 4 4 2 2 2 4];
    assert_finds(core_like(N, 'outputRadices', R), ifft(spectrum), ...
                 naive_reorder(spectrum, flip(R), 1));
end

function the_longest_power_of_2(build)
    % That takes some seconds, so one build does it for all.
    N = 2^(10 + 7 * ~(build.is_quick || build.is_mex));
    [spectrum, R] = deal(noise(N), [4 8 N / 32]);
    y = naive_reorder(spectrum, flip(R), 1);
    found = identified(ifft(spectrum), y);
    assert_same(found.outputRadices, R);
end
