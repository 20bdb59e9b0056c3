function text = identify_order_in_words(radices)
    % The order that a list of radices stands for.
    if isscalar(radices)
        text = 'natural order';
    elseif all(radices == 2)
        text = 'bit-reversed order';
    else
        text = ['digit-reversed order, with the radices ' mat2str(radices)];
    end
end
