function [kib, result] = peak_growth(action)
    % How far this process's memory rises while ACTION runs, its result included. For Linux.
    % Writing 5 starts VmHWM afresh.
    handle = fopen('/proc/self/clear_refs', 'w');
    fputs(handle, '5');
    fclose(handle);
    before = process_status('VmRSS');
    result = action();
    kib = process_status('VmHWM') - before;
end
