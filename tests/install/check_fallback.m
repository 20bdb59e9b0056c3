function check_fallback(archive, reason)
    % Installs a package whose watch.cc is broken. It must say so, with the REASON, and follow the path.
    lastwarn('');
    said = evalc('pkg(''install'', archive)');
    notices = regexp(said, '^digitrev: .*load digitrev after signal', 'lineanchors');
    assert(numel(notices) == 1 && any(strfind(said, reason)), 'got: %s', said);
    kinds = @() cellfun(@exist, public_functions());
    pkg('load', 'signal');
    assert({evalc('pkg load digitrev'), lastwarn()}, {'', ''});
    assert(all(kinds() == 3) && ~isfolder([fileparts(which('dfp')) '/drop-ins']));
    assert(bitrevorder([0:3; 4:7]'), [0 2 1 3; 4 6 5 7]');

    [own, remove] = folder_with('bitrevorder.m', {'function y = bitrevorder(x), y = 7; end'});
    addpath(own);
    assert(bitrevorder(1:4), 7);
    rmpath(own);
    pkg('unload', 'signal');
    pkg('load', 'signal');
    assert(kinds(), 3 - endsWith(public_functions(), 'revorder'));
    missing = [fileparts(which('dfp')) '/digitrevorder.oct'];
    pkg('unload', 'digitrev');
    unlink(missing);
    said = evalc('pkg load digitrev');
    assert(numel(strfind(said, 'warning')) == 1 && any(strfind(said, missing)), 'got: %s', said);
    disp('ok');
end
