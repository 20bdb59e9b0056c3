function reset_peak_memory()
    % Starts Linux's VmHWM afresh.
    handle = fopen('/proc/self/clear_refs', 'w');
    fputs(handle, '5');
    fclose(handle);
end
