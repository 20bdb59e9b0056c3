function bench_programs(build, out)
    % What whole programs gain, and the Walsh example beside signal's fwht (target: 10 from 8192).
    addpath(fullfile(fileparts(mfilename('fullpath')), '..', '..', 'examples'));
    inputs = struct('u', rand(1024, 1) > 0.5, 'x', rand(1024, 1), 'in_loops', @fft_in_loops);
    programs = {'`digitrev_examples.polar_encoder`, one block', ...
                'y = polar_encoder(u);', polar_encoder(inputs.u)
                '`digitrev_examples.radix2_fft`, in vector operations', ...
                'y = radix2_fft(x);', radix2_fft(inputs.x)
                'an FFT in scalar loops', 'y = in_loops(x);', fft_in_loops(inputs.x)};
    rows = {'program, N = 1024', 'with signal', 'with digitrev', 'speed-up'};
    for k = 1:size(programs, 1)
        [name, statement, y] = programs{k, :};
        best = calmly(out, @() race(build, {[statement ' % toolbox'], y; statement, y}, inputs));
        times = arrayfun(@(seconds) {sprintf('%.3g ms', 1e3 * seconds)}, best);
        rows(end + 1, :) = [{name}, times, {sprintf('%.1f', best(1) / best(2))}];
    end
    save_table(out, 'programs', rows);

    if build.in_octave
        rows = {'N', '`fwht` / the example'};
        for N = 2.^[3 8 10 13 14 16 18]
            x = rand(N, 1);
            contenders = {'y = fwht(x);', fwht(x); 'y = walsh_transform(x);', fwht(x)};
            [~, rounds] = race(build, contenders, struct('x', x));
            least = 10 * (N >= 8192);
            rows(end + 1, :) = {sprintf('%d', N), judged(over(rounds, 1, 2), least, Inf)};
        end
        save_table(out, 'walsh', rows);
    end
end

function x = fft_in_loops(x)
    % As in a textbook, one butterfly at a time.
    x = bitrevorder(x);
    for half = 2.^(0:log2(numel(x)) - 1)
        for k = 1:half
            twiddle = exp(-1i * pi * (k - 1) / half);
            for first = k:2 * half:numel(x)
                product = twiddle * x(first + half);
                x(first + half) = x(first) - product;
                x(first) = x(first) + product;
            end
        end
    end
end
