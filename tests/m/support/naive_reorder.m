function y = naive_reorder(x, radices, dim)
    % The host's own indexing along DIM.
    subscripts = repmat({':'}, 1, max(ndims(x), dim));
    subscripts{dim} = naive_index(radices);
    y = x(subscripts{:});
end
