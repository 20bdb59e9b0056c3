function answer = has(text, part)
    answer = ~isempty(strfind(text, part));
end
