function check_addon()
    % Runs the MATLAB installer in this folder, twice, as the second finds the first in use.
    pkg('load', 'signal');
    here = pwd();
    digitrev_install();
    folder = digitrev_install();
    assert(strcmp(pwd(), here));
    cd(tempdir());
    [y, i] = digitrevorder((0:999) * 1i, 10);
    assert(y(2) == 100i && iscolumn(i));
    assert(any(strfind(evalc('help digitrevorder'), 'digitrev''s replacement')));
    assert_loaded_from(folder);
    check_that_own_functions_stay(here, folder);
    disp('ok');
end

function check_that_own_functions_stay(here, folder)
    [own, remove] = folder_with('bitrevorder.m', {'function y = bitrevorder(x), y = ''mine''; end'});
    addpath(own);
    cd(here);
    said = evalc('digitrev_install();');
    assert(any(strfind(said, ['bitrevorder is still ' own])) && strcmp(bitrevorder(1:4), 'mine'));
    rmpath(own);
    assert(strcmp(fileparts(which('bitrevorder')), folder) && isequal(bitrevorder(ones(2)), ones(2)));
end
