function [said, identifier] = said_by_digitrev_test(generator)
    % Runs it, and sees that it leaves the session as it was. IDENTIFIER is that of its error, if any.
    % GENERATOR is 'state' or 'seed', for Octave's new or old random numbers.
    warning('off', 'user:own');
    lastwarn('the user''s', 'user:last');
    start = @() cellfun(@(draw) feval(draw, generator, 7), {'rand', 'randn'});
    start();
    expected = [rand(), randn()];
    start();
    session = @() struct('path', path(), 'folder', pwd(), 'warnings', {sort_warnings(warning())}, ...
                         'last', lastwarn(), 'workspace', {evalin('base', 'who()')}, ...
                         'globals', {who('global')}, 'autoloads', {autoload()}, ...
                         'files', {[readdir('.'); readdir(tempdir())]});
    % Asking for the variables sets ans.
    assignin('base', 'ans', 0);
    before = session();
    assignin('base', 'ans', 'the user''s');
    identifier = '';
    said = evalc('try, digitrev_test(); catch problem, identifier = problem.identifier; end');
    assert(evalin('base', 'ans'), 'the user''s');
    after = session();
    for part = fieldnames(before)'
        assert(isequal(after.(part{1}), before.(part{1})), 'it changed the %s', part{1});
    end
    assert([rand(), randn()], expected);
end

function states = sort_warnings(states)
    states = sort(strcat({states.identifier}, '=', {states.state}));
end
