function check_package()
    % Puts the installed Octave package through its whole life.
    names = public_functions();
    kinds = @() cellfun(@exist, names);
    assert(getuid() ~= 0 && ~any(kinds()));

    pkg('load', 'digitrev');
    pkg('load', 'signal');
    assert(all(kinds() == 3));
    assert(digitrevorder(0:999, 10)(2), 100);
    assert_loaded_from(getenv('HOME'));
    for signal_step = {'load', 'unload'}
        pkg(signal_step{1}, 'signal');
        for name = [names, {'digitrev_identify'}]
            assert(any(strfind(evalc(['help ' name{1}]), 'See also')));
            shown = evalc(['demo ' name{1}]);
            assert(any(strfind(shown, 'example 1:')) && ~any(strfind(shown, 'failed')), 'got: %s', shown);
        end
    end

    check_manual('Octave');
    check_examples(fileparts(which('digitrev_identify')));
    assert(digitrev_examples.find_order([0 2 1 3], 0:3), [2 2]);
    assert(any(strfind(evalc('help digitrev_examples.find_order'), 'REFERENCE')));
    assert(any(regexp(evalc('help digitrev_examples'), 'polar_encoder +- ')));
    assert(cellfun(@digitrev_examples.radix2_fft, {7}), feval('digitrev_examples.radix2_fft', 7));
    assert(any(strfind(pkg('describe', 'digitrev'){1}.description, 'digitrev_identify')));
    assert(any(strfind(evalc('news digitrev'), ['digitrev ' pkg('list', 'digitrev'){1}.version "\n="])));
    assert(any(strfind(evalc('citation digitrev'), 'Popescu-Bodorin')));

    report = evalc('pkg test digitrev');
    counts = str2double(regexp(report, 'PASS +(\d+)\s+FAIL +(\d+)', 'tokens', 'once'));
    assert(counts(1) >= 20 && counts(2) == 0, 'got: %s', report);
    assert(all(kinds() == 3));

    % Loading hides no file of the user's, and has nothing to warn of.
    pkg('unload', 'digitrev');
    pkg('load', 'signal');
    [own, remove] = folder_with('bitrevorder.m', {'function y = bitrevorder(x), y = 7; end'});
    addpath(own);
    assert(evalc('pkg load digitrev'), '');
    assert({bitrevorder(1:4), digitrevorder(ones(2), 2)}, {7, ones(2)});
    rmpath(own);
    pkg('unload', 'digitrev');
    assert(kinds(), 2 * endsWith(names, 'revorder'));
    fail('digitrevorder(ones(2), 2)', 'must be a vector');

    % The manual's way to compare with signal.
    x = rand(64, 1);
    expected = bitrevorder(x);
    pkg('load', 'digitrev');
    assert(isequal(bitrevorder(x), expected));
    assert(digitrevorder(ones(2), 2), ones(2));
    folder = pkg('list', 'digitrev'){1}.dir;
    pkg('uninstall', 'digitrev');
    assert(isempty(pkg('list', 'digitrev')) && ~isfolder(folder));
    assert(kinds(), 2 * endsWith(names, 'revorder'));
    disp('ok');
end
