function kib = process_status(field)
    % One of Linux's figures for this process, such as VmRSS.
    kib = str2double(regexp(fileread('/proc/self/status'), [field ':\s*(\d+)'], 'tokens', 'once'));
end
