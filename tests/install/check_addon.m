function check_addon()
    % Runs the MATLAB installer in this folder, in each of its forms, as a user of tcsh.
    global tcsh_calls
    pkg('load', 'signal');
    warning('off', 'Octave:shadowed-function');
    addpath(fullfile(fileparts(mfilename('fullpath')), 'tcsh'));
    here = pwd();
    for wrong = {{'-biuld'}, {'one', 'two'}, {'build', '-x'}}
        fail('digitrev_install(wrong{1}{:})', 'give at most a folder');
        assert(strcmp(nthargout(2, @lasterr), 'digitrev:badOption') && ~isfolder(wrong{1}{1}));
    end
    for wrong = {42, '', {'build'}, ['a'; 'b']}
        fail('digitrev_install(wrong{1})', 'give at most a folder');
    end
    % The second time, it finds the first in use.
    lastwarn('');
    digitrev_install();
    folder = digitrev_install();
    assert(~isempty(tcsh_calls));
    assert(strcmp(pwd(), here) && strcmp(folder, fullfile(here, 'build')));
    assert(isequal(bitrevorder(ones(2)), ones(2)) && isempty(lastwarn()));
    clear('-functions');
    cd(tempdir());
    [y, i] = digitrevorder((0:999) * 1i, 10);
    assert(y(2) == 100i && iscolumn(i));
    assert(any(strfind(evalc('help digitrevorder'), 'digitrev''s replacement')));
    assert(strcmp(fileparts(which('digitrev_test')), folder));
    assert(strcmp(fileparts(which('digitrev_identify')), folder));
    randn('state', 1);
    noise = complex(randn(64, 1), randn(64, 1));
    assert(digitrev_identify(noise, digitrevorder(fft(noise), 4)).outputRadices, [4 4 4]);
    assert_loaded_from(folder);
    check_examples(folder);
    check_that_own_functions_stay(folder);
    check_a_relative_folder(folder);
    disp('ok');
end

function check_that_own_functions_stay(folder)
    [own, remove] = folder_with('bitrevorder.m', {'function y = bitrevorder(x), y = ''mine''; end'});
    addpath(own);
    said = evalc('digitrev_install();');
    assert(any(strfind(said, ['bitrevorder is still ' own])) && strcmp(bitrevorder(1:4), 'mine'));
    rmpath(own);
    assert(strcmp(fileparts(which('bitrevorder')), folder) && isequal(bitrevorder(ones(2)), ones(2)));
end

function check_a_relative_folder(earlier)
    % There is a "build" along the path too. Taking ours away brings the toolbox back.
    rmpath(earlier);
    elsewhere = fullfile(earlier, 'elsewhere');
    mkdir(elsewhere);
    cd(elsewhere);
    folder = digitrev_install('build');
    assert(strcmp(folder, fullfile(elsewhere, 'build')) && strcmp(fileparts(which('dfp')), folder));
    rmpath(folder);
    fail('bitrevorder(ones(2))', 'must be a vector');
end
