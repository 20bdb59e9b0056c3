function x = noise(N)
    % A complex column without an offset.
    x = complex(rand(N, 1) - 0.5, rand(N, 1) - 0.5);
end
