function gain = identify_gain(core, N, n)
    % How to write the gain of a CORE that takes N samples and gives n bins. GAIN has these fields:
    %   text       The gain, such as 1/256.
    %   undoing    The code that follows a value to take it out, such as ' * 256'.
    %   is_usual   Whether it is 1, N or 1/N.
    [value, above, below] = nearest_nominal(core.gain, N);
    % The nominal gain adds this error, at right angles to the misfit. No FFT is better than eps.
    added = abs(value / core.gain - 1) * sqrt(1 - min(core.misfit, 1)^2);
    if ~(hypot(core.misfit, added) < 2 * max(core.misfit, 4 * eps()))
        value = with_supported_digits(core.gain, core.misfit / sqrt(n));
        [above, below] = deal({as_text(value)}, {});
    end
    [above, below] = deal(above(~strcmp(above, '1')), below(~strcmp(below, '1')));
    gain.undoing = [strjoin([{''}, below], ' * '), strjoin([{''}, above], ' / ')];
    if isempty(above)
        above = {'1'};
    end
    if numel(below) > 1
        below = {['(' strjoin(below, '*') ')']};
    end
    gain.text = strjoin([{strjoin(above, '*')}, below], '/');
    gain.is_usual = any(abs(value ./ [1, N, 1 / N] - 1) < 1e-12);
end

function [value, above, below] = nearest_nominal(gain, N)
    % A power of 2, times 1, N, sqrt(N) or the reciprocal of one, times a power of 1i. ABOVE and
    % BELOW are its factors as text, on each side of a fraction's line.
    [whole, root] = deal(sprintf('%d', N), sprintf('sqrt(%d)', N));
    bases = {1, '1', '1'; N, whole, '1'; 1 / N, '1', whole
             sqrt(N), root, '1'; 1 / sqrt(N), '1', root};
    octaves = log2(abs(gain)) - log2([bases{:, 1}]);
    exponents = round(octaves);
    distances = abs(octaves - exponents);
    % Several may be the same number. Then the first is the plainest, unless another needs no 2s.
    is_nearest = distances < min(distances) + 1e-9;
    [~, best] = max(is_nearest .* (1 + (exponents == 0 & ~is_nearest(1))));
    [exponent, turns] = deal(exponents(best), [1, 1i, -1, -1i]);
    turn = turns(1 + mod(round(angle(gain) / (pi / 2)), 4));
    value = turn * bases{best, 1} * 2^exponent;
    above = [turned_power_of_2(turn, max(exponent, 0)), bases(best, 2)];
    below = [turned_power_of_2(1, max(-exponent, 0)), bases(best, 3)];
end

function factors = turned_power_of_2(turn, exponent)
    if exponent <= 20
        factors = {as_text(turn * 2^exponent)};
    else
        factors = {as_text(turn), sprintf('2^%d', exponent)};
    end
end

function gain = with_supported_digits(gain, relative_error)
    % So that 2.9997 + 0.0002i may read as 3.
    steps = 10.^(floor(log10(abs(gain))) - (0:12));
    rounded = round(gain ./ steps) .* steps;
    is_close = abs(rounded - gain) <= 3 * relative_error * abs(gain);
    gain = rounded(find([is_close(1:end - 1), true], 1));
end

function text = as_text(number)
    if imag(number) == 0
        text = sprintf('%.13g', real(number));
    elseif real(number) == 0
        text = sprintf('%.13gi', imag(number));
    else
        text = sprintf('(%.13g%+.13gi)', real(number), imag(number));
    end
end
