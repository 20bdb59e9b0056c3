function made = remarks(text)
    % REMARKS(TEXT) keeps a line for the report. REMARKS() returns those lines, and forgets them.
    persistent kept
    if nargin > 0
        kept = [kept, {text}];
    else
        [made, kept] = deal([{}, kept], {});
    end
end
