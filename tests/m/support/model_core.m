function y = model_core(core, x)
    % What an FFT core gives for the frame X, worked out stage by stage. CORE has these fields:
    %   radices     Of its stages, from first to last.
    %   side        The one that is reordered: 'input', 'output' or 'neither'.
    %   is_inverse, is_conjugated, is_shifted, and turn, which is a factor of size 1.
    %   shrink      Each stage divides by its radix to this power.
    %   round       What is done to each stage's results: rounding, and perhaps an overflow.
    %   twiddle     The same for the twiddle factors.
    [N, R, direction] = deal(numel(x), core.radices, 2 * core.is_inverse - 1);
    twiddles = @(len, radix) core.twiddle(exp(direction * 2i * pi * (0:len - 1)' * ...
                                              (0:radix - 1) / (len * radix)));
    butterflies = {@(v) fft(v, [], 2), @(v) size(v, 2) * ifft(v, [], 2)};
    butterfly = butterflies{1 + core.is_inverse};
    for stage = 1:numel(R)
        radix = R(stage);
        if strcmp(core.side, 'input')
            % Decimation in time joins transforms of this length.
            len = prod(R(1:stage - 1));
            x = butterfly(reshape(x, len, radix, []) .* twiddles(len, radix));
        else
            % Decimation in frequency splits each block into transforms of this length.
            len = prod(R(stage + 1:end));
            x = butterfly(reshape(x, len, radix, [])) .* twiddles(len, radix);
        end
        x = core.round(x(:) / radix^core.shrink);
    end
    if ~strcmp(core.side, 'input')
        x = x(naive_index(R));
    end
    if core.is_conjugated
        x = conj(x);
    end
    y = core.turn * circshift(x, core.is_shifted * floor(N / 2));
    if strcmp(core.side, 'output')
        y(naive_index(R)) = y;
    end
end
