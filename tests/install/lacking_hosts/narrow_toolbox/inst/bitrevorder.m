function [y, i] = bitrevorder(x)
    % As narrow as its digitrevorder.
    [y, i] = digitrevorder(x, 2);
end
