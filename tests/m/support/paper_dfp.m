function V = paper_dfp(b, N)
    % The direct Fourier permutation of Popescu-Bodorin (2007), as a script.
    V = b;
    step = N / 2;
    while step >= 1
        V = [V, V + step];
        step = step / 2;
    end
end
