function [y, cause] = model_fault(fault, severity, core, x)
    % What model_core gives with that FAULT, whose SEVERITY is from 0 to 1. CAUSE is the words that
    % a refusal may have for it, or ''.
    [N, y, cause] = deal(numel(x), model_core(core, x), '');
    on_parts = @(action, v) complex(action(real(v)), action(imag(v)));
    limit = max(abs([real(y); imag(y)])) * (0.95 - 0.8 * severity);
    switch fault
        case 'saturation'
            y = on_parts(@(v) min(max(v, -limit), limit), y);
        case 'wrapping'
            wrapped = @(part) mod(part + limit, 2 * limit) - limit;
            core.round = @(v) on_parts(wrapped, core.round(v));
            y = model_core(core, x);
        case 'dead bins'
            y(1:ceil(N * severity / 8)) = 0;
        case 'bad twiddles'
            core.twiddle = @(v) v .* (1 - 2 * (reshape(1:numel(v), size(v)) == N - 3));
            y = model_core(core, x);
        case 'window'
            y = model_core(core, x .* (1 - severity * cos(pi * (0:N - 1)' / N).^2));
        case 'two frames'
            core.radices(1) = [];
            parts = num2cell(reshape(x, prod(core.radices), []), 1);
            y = reshape(cell2mat(cellfun(@(part) {model_core(core, part)}, parts)), [], 1);
        case 'wild bin'
            [y(7), cause] = deal(100 * max(abs(y)), 'but for y(7),');
        case 'unsigned'
            [y, cause] = deal(on_parts(@(v) mod(round(v), 2^32), y), 'read as unsigned');
        case 'real part'
            [y, cause] = deal(model_core(core, real(x)), 'only real(x)');
        case 'from the middle'
            [y, cause] = deal(model_core(core, ifftshift(x)), 'middle of x');
        case 'backwards'
            % With an odd length and fftshift, that would be the other direction, and no fault.
            if mod(N, 2) == 0 || ~core.is_shifted
                [y, cause] = deal(flip(y), 'flip(y)');
            end
        case 'late Q'
            [y, cause] = deal(complex(real(y), circshift(imag(y), 1)), 'clock after I');
        case 'shuffled'
            [~, order] = sort(rand(N, 1));
            y = y(order);
    end
end
