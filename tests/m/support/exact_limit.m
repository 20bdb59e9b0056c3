function highest = exact_limit(name)
    % The end of a class's run of whole numbers.
    if isinteger(cast(0, name))
        highest = intmax(name);
    else
        highest = flintmax(name);
    end
end
