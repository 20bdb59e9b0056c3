function index = reference_index(radices)
    % The permutation as a column: a reversal of dimensions, one for each digit.
    order = [numel(radices):-1:1, numel(radices) + 1];
    index = permute(reshape(1:prod(radices), [flip(radices), 1]), order);
    index = index(:) + 0;
end
