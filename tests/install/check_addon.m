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
    disp('ok');
end
