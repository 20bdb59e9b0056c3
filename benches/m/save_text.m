function save_text(out, name, text)
    fprintf('\n### %s\n\n%s\n', strrep(name, '_', ' '), text);
    handle = fopen(fullfile(out, [name '.md']), 'w');
    fprintf(handle, '%s\n', text);
    fclose(handle);
end
