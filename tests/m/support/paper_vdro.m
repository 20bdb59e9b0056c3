function V = paper_vdro(N, r)
    % The vectorial digit reversal of Popescu-Bodorin (2007), second formulation, as a script.
    V = 1;
    step = N / r;
    while step >= 1
        block = V;
        for digit = 1:r - 1
            V = [V, block + digit * step];
        end
        step = step / r;
    end
end
