function check_self_test(which_case, varargin)
    % digitrev_test, where all is well and where it is not. The whole suite runs once on each kind of
    % host, and the other cases cut it to the files that they are about.
    feval(which_case, varargin{:});
    disp('ok');
end

function has(text, varargin)
    for pattern = varargin
        assert(~isempty(regexp(text, pattern{1}, 'once')), 'no "%s" in:\n%s', pattern{1}, text);
    end
end

function package_without_signal()
    pkg('global_list', tempname());
    pkg('load', 'digitrev');
    setenv('DIGITREV_KERNEL', 'portable');
    restore = cut_suite(gateway_test_files(){:}, 'test_identify_report');
    [said, identifier] = said_by_digitrev_test('seed');
    clear('restore');
    assert(identifier, '');
    has(said, 'report\nNo test saw a wrong result from digitrev, and no test broke\.\n', ...
        'send this report to the place where you downloaded', 'toolbox +none', 'NOT RUN [^\n]*agree_with_the_toolbox: it needs the toolbox', ...
        'kernel +portable', ['version +' pkg('list', 'digitrev'){1}.version], ...
        '[1-9]\d+ passed, 0 failed', 'N = 256 +bitrevorder takes [\d.]+ us\n', 'vdro +/.*vdro.oct');
    assert(isempty(strfind(said, 'warning')), 'got: %s', said);

    [own, remove] = folder_with('bitrevorder.m', {'function y = bitrevorder(x), y = x; end'});
    cd(own);
    [said, identifier] = said_by_digitrev_test('state');
    cd(tempdir());
    assert(identifier, 'digitrev:shadowed');
    has(said, ['bitrevorder is ' own]);

    [other, remove] = folder_with('public_functions.m', {'function y = public_functions(), error("mine"); end'});
    cd(other);
    restore = cut_suite('test_errors', 'test_manual');
    said = said_by_digitrev_test('state');
    cd(tempdir());
    has(said, 'No test saw a wrong result from digitrev, and no test broke');
end

function package_before_signal()
    pkg('load', 'digitrev');
    pkg('load', 'signal');
    restore = cut_suite('test_drop_ins', 'test_manual', 'test_objects');
    [said, identifier] = said_by_digitrev_test('state');
    assert(identifier, '');
    has(said, 'bitrevorder +/[^\n]*drop-ins/bitrevorder.oct', 'toolbox +signal 1');
    assert(isempty(strfind(said, 'warning')), 'got: %s', said);
end

function zip_without_mex_files()
    readme = fileread('digitrev-matlab/README.md');
    has(readme, 'no MEX files.*needs a C compiler');
    assert(isempty(regexp(readme, 'no compiler|@', 'once')));
    addpath(genpath([pwd() '/digitrev-matlab']));
    [said, identifier] = said_by_digitrev_test('state');
    assert(identifier, 'digitrev:notBuilt');
    has(said, 'Run digitrev_install');
end

function one_wrong_element()
    addpath([pwd() '/spoiled']);
    assert(nnz(digitrevorder(1:81, 3) ~= vdro(81, 3)), 1);
    restore = cut_suite('test_drop_ins');
    [said, identifier] = said_by_digitrev_test('state');
    assert(identifier, 'digitrev:testFailed');
    has(said, 'FAILED test_drop_ins, known_orders', 'FAILED test_drop_ins, agree_with_the_toolbox', ...
        'toolbox +signal 1', 'N = 262144 [^\n]* us; the toolbox [\d.]+ us');
end

function whose_fault()
    spoiled = [pwd() '/spoiled'];
    addpath(spoiled);
    restore = cut_suite('test_drop_ins', 'test_paper');
    for fault = {'element', 'the elements of'; 'size', 'got double\[ 1 81 \]'; 'error', 'a planted fault'}'
        setenv('FAULT', fault{1});
        said = failing_report('digitrev gave a wrong result or an unexpected error, so do not rely');
        has(said, ['FAILED test_drop_ins[^\n]*' fault{2}]);
        assert(isempty(strfind(said, 'BROKEN')));
    end

    warning('off', 'Octave:shadowed-function');
    addpath(fullfile(fileparts(mfilename('fullpath')), 'lacking_hosts', 'throwing'));
    failing_report('digitrev gave a wrong result or an unexpected error, and some tests broke');

    only_broken = 'No test saw a wrong result from digitrev, but some tests broke in their own code';
    clear('restore');
    restore = cut_suite('test_paper');
    has(failing_report(only_broken), 'BROKEN TEST test_paper, proposition_4: This input is not');
    % A file of tests that cannot be read, and then a helper that all of them need.
    for file = {'test_paper', 'BROKEN TEST test_paper: parse'; 'support/load_build', 'STOPPED in'}'
        system(sprintf('echo "x = ;" >>"%s/private/digitrev_tests/%s.m"', spoiled, file{1}));
        has(failing_report(only_broken), file{2});
    end
end

function restore = cut_suite(varargin)
    % Until RESTORE is cleared, digitrev_test runs only these files.
    list = [fileparts(which('digitrev_test')) '/private/digitrev_tests/support/test_files.m'];
    movefile(list, [list '.whole']);
    restore = onCleanup(@() movefile([list '.whole'], list));
    file = fopen(list, 'w');
    fprintf(file, 'function names = test_files(), names = {%s}; end\n', sprintf('''%s'' ', varargin{:}));
    fclose(file);
end

function said = failing_report(first_sentence)
    [said, identifier] = said_by_digitrev_test('state');
    assert(identifier, 'digitrev:testFailed');
    has(said, ['the report\n' first_sentence]);
end

function lacking_host(build, lacks)
    % The BUILD in that folder, on a host with the LACKS in tests/install/lacking_hosts: all, or those named.
    reported = struct('old_complex', {{}}, 'no_attrib', {{}}, ...
        'no_seat', {{'NOT RUN[^\n]*fixed_point[^\n]*checkout failed', 'NOT RUN[^\n]*on_a_gpu[^\n]*checkout failed', ...
                     'NOT RUN[^\n]*transfer_functions[^\n]*checkout failed'}}, ...
        'small_and_slow', {{'NOT RUN test_digitrev, large_arrays: Out of memory'}}, ...
        'narrow_toolbox', {{'toolbox +signal 99', 'NOT RUN[^\n]*empty_matrix_beside[^\n]*accepts any', ...
                            'random_calls_beside_the_toolbox: [1-9]\d? of \d+ calls compared'}});
    if nargin < 2
        lacks = fieldnames(reported)';
    end
    hosts = fullfile(fileparts(mfilename('fullpath')), 'lacking_hosts');
    warning('off', 'Octave:shadowed-function');
    if any(strcmp(lacks, 'narrow_toolbox'))
        pkg('local_list', tempname(pwd()));
        pkg('install', '-local', [hosts '/narrow_toolbox.tar']);
    else
        pkg('load', 'signal');
    end
    addpath(strcat(hosts, '/', lacks){:}, build);
    is_spoiled = any(strfind(build, 'spoiled'));
    if is_spoiled
        restore = cut_suite('test_drop_ins');
    end
    [said, identifier] = said_by_digitrev_test('state');
    if is_spoiled
        assert(identifier, 'digitrev:testFailed');
        has(said, 'FAILED test_drop_ins, known_orders', 'FAILED test_drop_ins, agree_with_the_toolbox');
    else
        assert(isempty(identifier), 'got: %s', said);
        has(said, [cellfun(@(lack) {reported.(lack)}, lacks){:}]{:});
    end
end
