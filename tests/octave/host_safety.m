function tests = host_safety()
    % What a long-running Octave does to a gateway. For both builds.
    tests = {@no_growth_in_memory, @reloading_around_threads, @threads_after_fork, ...
             @allocations_that_fail, @wrong_library, @errors_from_an_object, @silent_object, ...
             @ignored_first_output, @ignored_output_that_is_indexed, @signals_own_tests, ...
             @each_side_of_deferred_elements};
end

function no_growth_in_memory(build)
    % In a new Octave, as memory that other tests have freed would hide a leak. The smallest, one block
    % of 32 bytes from one of the calls, would add 312 KiB.
    in_new_octave(build, '', {
        '[z, cube] = deal(complex(rand(64, 1), 1), ones(2, 2, 2));'
        'good = {{"bitrevorder", z}, {"digitrev", {1, 2, 3, 4}, 2}, {"digitrevorder", sparse(z), 4}, ...'
        '  {"vdro", 6, 2:3, "int8"}, {"bitrevorder", 1:4}, {"digitrevint", 1:4, 3, 2}, {"digitrev", cube, 2, 3}};'
        'bad = {{"digitrevorder", z, 3}, {"digitrev", {1, 2, 3}, 2}, {"vdro", 64, 2, "text"}, {"dfp", 1, 2^40, 3}, ...'
        '  {"bitrevorder", sparse(3, 1)}, {"digitrevint", 1:40, 3, 2}, {"vdro", 4, cube}};'
        'for rounds = [500 10000]'
        '  [before, failures] = deal(process_status("VmRSS"), 0);'
        '  for k = 1:rounds, for c = 1:numel(good)'
        '    y = feval(good{c}{:}); try, y = feval(bad{c}{:}); catch, failures++; end'
        '  end, end'
        'end'
        'growth = process_status("VmRSS") - before;'
        'assert(failures == rounds * numel(bad) && growth < 256, "grew by %d KiB", growth);'});
end

function each_side_of_deferred_elements(~)
    % The MEX gateway fetches more than 2^26 real elements only after the library's checks.
    for columns = 2^24 + [0 1]
        x = repmat(uint8([0; 1; 2; 3]), 1, columns);
        assert(isequal(bitrevorder(x), digitrevint(x, 2, 2), x([1 3 2 4], :)));
    end
end

function reloading_around_threads(build)
    % Octave never unloads a MEX file with interleaved complex arrays. tests/libmex does.
    in_new_octave(build, 'DIGITREV_NUM_THREADS=4', {
        'for k = 1:25'
        '  y = bitrevorder((0:2^21 - 1)'' + 0);'
        '  assert(isequal(y'', dfp(0, 2^21)) && y(2) == 2^20);'
        '  assert(any(strfind(fileread("/proc/self/maps"), "libdigitrev")));'
        '  clear all;'
        sprintf('assert(any(strfind(fileread("/proc/self/maps"), "libdigitrev")), %s);', mat2str(build.is_mex))
        'end'});
end

function threads_after_fork(build)
    in_new_octave(build, 'DIGITREV_NUM_THREADS=4', {
        '[x, middle] = deal(rand(2^21, 1), rand(2^14, 1));'
        'before = bitrevorder(x);'
        % The fork comes while the routes for this length are being timed.
        'for call = 1:10, sorted = bitrevorder(middle); end'
        'child = fork();'
        'same = isequal(bitrevorder(x), before);'
        'for call = 1:30, same &= isequal(bitrevorder(middle), sorted); end'
        'if child == 0, exec(merge(same, "true", "false")); end'
        '[~, status] = waitpid(child);'
        'assert(same && WIFEXITED(status) && WEXITSTATUS(status) == 0);'});
end

function allocations_that_fail(build)
    % Each result would fit in memory, but not under the cap.
    in_new_octave(build, 'ulimit -v 1500000; OPENBLAS_NUM_THREADS=1', {
        'x = zeros(2^29, 1, "int16");'
        'for call = {"dfp(1, 2^28)", "bitrevorder(1:2^28)", "bitrevorder(x)", "mkCAPF(2^28)"}'
        '  started = tic();'
        '  lasterr("");'
        '  eval([call{1} ";"], "");'
        '  assert(any(strfind(lasterr(), "memory")) && toc(started) < 1, call{1});'
        'end'
        'clear x;'
        'y = bitrevorder(speye(2^20));'
        'assert(issparse(y) && nnz(y) == 2^20 && y(2, 2^19 + 1) == 1);'
        'assert(bitrevorder(0:3), [0 2 1 3]);'});
end

function wrong_library(build)
    other = build;
    other.folder = tempname();
    copyfile(build.folder, other.folder);
    confirm_recursive_rmdir(false, 'local');
    remove = onCleanup(@() rmdir(other.folder, 's'));
    assert(system(['find "' other.folder '" -name libdigitrev.so ' ...
                   '-exec cc -shared -fPIC tests/c/other_library.c -o {} ";"']) == 0);
    in_new_octave(other, '', {
        % The OCT gateway's drop-ins are kept off the path then, with a warning.
        'said = lastwarn();'
        'if isfolder([fileparts(which("dfp")) "/drop-ins"])'
        '  assert(exist("bitrevorder") == 0 && any(strfind(said, "version 99.0.0")));'
        '  cd([fileparts(which("dfp")) "/drop-ins"]);'
        'end'
        'for name = public_functions()'
        '  message = assert_error("digitrev:incompatibleLibrary", 1, name{1}, 2, 2);'
        '  assert(any(strfind(message, "version 99.0.0")));'
        'end'});
end

function errors_from_an_object(~)
    % It claims more elements than it has, so its own indexing fails in the middle of our call.
    try
        bitrevorder(Boxed(1:2, [1 4]));
        identifier = '';
    catch problem
        identifier = problem.identifier;
    end
    assert(strcmp(identifier, 'Octave:index-out-of-bounds'));
    assert_same(bitrevorder(0:3), [0 2 1 3]);
end

function silent_object(~)
    assert_error('digitrev:notArray', 1, 'bitrevorder', Silent(false));
    fail('y = bitrevorder(Silent(true))');
end

function ignored_first_output(~)
    % Octave shows the ~ to whatever the gateway calls.
    [~, i] = digitrev([], 2);
    assert_same(i, zeros(1, 0));
    for x = {1i * (1:4), sparse(1:4), Boxed(1:4)}
        [~, i] = digitrev(x{1}, sparse(2));
        assert_same(i, [1 3 2 4]);
    end
end

function ignored_output_that_is_indexed(~)
    % Up to Octave 10.1, the ~ of the whole expression is shown to the call inside it.
    for call = {'bitrevorder(x)', 'digitrevorder(x, 2)', 'digitrev(x, 2)'}
        x = {1, 2, 3, 4};
        eval(['[~, b] = ' call{1} '{:};']);
        assert(b == 3);
        x = struct('a', x);
        eval(['[~, b] = ' call{1} '.a;']);
        assert(b == 3);
        for f = {['@(x) ' call{1}], '@bitrevorder'}
            eval(['[~, b] = cellfun(' f{1} ', {1:2, 5:8}, "UniformOutput", false){:};']);
            assert_same(b, [5 7 6 8]);
        end
    end
end

function signals_own_tests(build)
    for name = {'bitrevorder.m', 'digitrevorder.m'}
        file = fullfile(build.toolbox, name{1});
        log = tempname();
        [passed, total] = test(file, 'quiet', log);
        delete(log);
        assert(total == numel(regexp(fileread(file), '^%!\w', 'lineanchors')));
        % One test in each file wants an error for [], which MATLAB's toolbox accepts.
        assert(total > 0 && passed == total - build.is_mex, '%s: %d of %d', file, passed, total);
    end
    assert_ours(build);
end
