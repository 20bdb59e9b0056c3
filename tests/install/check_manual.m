function check_manual(download)
    % The help leads to the manual, by its line for that kind of DOWNLOAD.
    for name = {'bitrevorder', 'digitrevorder', 'digitrev_identify', 'digitrev_test'}
        assert(any(strfind(evalc(['help ' name{1}]), 'the manual, see "help digitrev"')), name{1});
    end
    folder = eval(regexp(evalc('help digitrev'), ['fullfile[^\n]*% ' download], 'match', 'once'));
    assert(isfile([folder '/functions.md']), folder);
end
