function kinds = array_kinds(build)
    % Every kind of array that `sample` can make in this host.
    kinds = [numeric_classes(), {'logical', 'char', 'complex double', 'complex single', ...
                                 'cell', 'struct', 'sparse', 'sparse logical', 'complex sparse'}];
    if ~build.in_octave
        kinds = [kinds, {'complex int8', 'complex int16', 'complex uint32', 'complex int64'}];
    end
end
