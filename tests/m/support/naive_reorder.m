function [y, index] = naive_reorder(x, radices, dim)
    % The host's own indexing along DIM, and the index that it used.
    subscripts = repmat({':'}, 1, max(ndims(x), dim));
    index = naive_index(radices);
    subscripts{dim} = index;
    y = x(subscripts{:});
end
