function check_users_files(ready)
    % The MATLAB installer in this folder, given folders with a user's files. It is handed the compiled
    % files in READY, as if they had come in the download.
    warning('off', 'Octave:shadowed-function');
    addpath(pwd());
    copyfile(strcat(ready, {'/*.mex', '/*.so'}), glob('private/library/prebuilt/*'){1});
    cd('..');
    for check = {@each_file_in_the_way, @beside_other_files, @over_an_earlier_release, @a_name_that_is_a_pattern, ...
                 @its_place_on_the_path, @in_an_older_matlab, @on_a_mac}
        before = path();
        check{1}(tempname(pwd()));
        path(before);
    end
    disp('ok');
end

function write(folder, name, text = 'function y = mine(), y = 7; end')
    [~] = mkdir(fileparts([folder '/' name]));
    file = fopen([folder '/' name], 'w');
    fputs(file, text);
    fclose(file);
end

function text = state_of(folder)
    setenv('FOLDER', folder);
    text = nthargout(2, @system, 'cd "$FOLDER" && find . -type d -print -o -exec md5sum {} + | sort');
end

function install(folder)
    evalc('digitrev_install(folder);');
    assert({which('dfp'), dfp(0, 4)}, {[folder '/dfp.mex'], [0 2 1 3]});
end

function assert_refused(folder, varargin)
    % It names just these files, and changes nothing.
    before = {state_of(folder), path(), pwd()};
    fail('digitrev_install(folder)', 'Give it a new folder');
    [message, identifier] = lasterr();
    assert({identifier, regexp(message, '(?<=\n    )\S+', 'match')}, {'digitrev:fileExists', sort(varargin)});
    assert({state_of(folder), path(), pwd()}, before);
end

function each_file_in_the_way(folder)
    names = {'dfp.m', 'bitrevorder.m', 'vdro.mex', 'libdigitrev.so', 'private/remove_folder.m', ...
             '+digitrev_examples/radix2_fft.m', 'private/digitrev_tests/support/noise.m', 'private/digitrev_files.txt'};
    for k = 1:numel(names)
        write(folder, names{k});
        assert_refused(folder, names{1:k});
    end
    write([folder '-2'], 'private');
    write([folder '-2'], 'dfp.m/inside.txt');
    write([folder '-2'], 'vdro.m', '');
    assert_refused([folder '-2'], 'private', 'dfp.m', 'vdro.m');
end

function beside_other_files(folder)
    own = {'mine.m', 'digitrev_trial.so', 'private/mine.m', 'private/digitrev_tests/notes.txt', '+digitrev_examples/mine.m'};
    cellfun(@(name) write(folder, name), own);
    install(folder);
    installed = state_of(folder);
    evalc('digitrev_install(folder, ''-build'');');
    install(folder);
    assert(state_of(folder), installed);
    assert(unique(cellfun(@(name) {fileread([folder '/' name])}, own)), {'function y = mine(), y = 7; end'});

    % What the user has put in the place of ours since is the user's, however small the change.
    clear('-functions', 'vdro');
    unlink([folder '/vdro.mex']);
    write(folder, 'vdro.mex');
    write(folder, 'dfp.m', strrep(fileread([folder '/dfp.m']), '1 5 3 7', '1 3 5 7'));
    assert_refused(folder, 'dfp.m', 'vdro.mex');
end

function over_an_earlier_release(folder)
    % A few files of 0.1.7, which left no record. One has the line ends of Windows.
    copyfile([fileparts(mfilename('fullpath')) '/from_0.1.7'], folder);
    [kept, dropped] = deal('+digitrev_examples/polar_encoder.m', 'private/digitrev_tests/examples/polar_encoder.m');
    old = fileread([folder '/' kept]);
    write(folder, kept, [old '% mine']);
    assert_refused(folder, kept);
    write(folder, kept, strrep(old, "\n", "\r\n"));
    install(folder);
    assert(digitrev_examples.polar_encoder([0 1 0 0]), [1 0 1 0]);
    assert(~isfile([folder '/' dropped]));
    write(folder, dropped, [old '% mine']);
    install(folder);
    assert(isfile([folder '/' dropped]));

    % One that left a record. 11e60398 is the published Adler-32 of this text.
    cellfun(@(name) write(folder, name, 'Wikipedia'), {'vdro.m', 'private/dropped.m', 'private/mine.m'});
    record = fileread([folder '/private/digitrev_files.txt']);
    write(folder, 'private/digitrev_files.txt', [record "11e60398 vdro.m\n11e60398 private/dropped.m\n"]);
    install(folder);
    assert(isfile(strcat(folder, {'/private/dropped.m', '/private/mine.m'})), [false true]);
    assert({fileread([folder '/private/digitrev_files.txt']), fileread([folder '/vdro.m'])}, ...
           {record, fileread('digitrev-matlab/vdro.m')});
end

function a_name_that_is_a_pattern(folder)
    % As a pattern, or in a shell, the first name would be the second.
    [odd, plain] = deal([folder '[1]$NOTHING'], [folder '1$NOTHING']);
    write(plain, 'dfp.mex');
    before = state_of(plain);
    write(odd, 'dfp.mex', 'an earlier one, which calls digitrev_host_fill');
    install(odd);
    assert(state_of(plain), before);
end

function its_place_on_the_path(folder)
    % The user's folder stays before another that has a function of the same name.
    [second, third] = deal([folder '-2'], [folder '-3']);
    cellfun(@(place) write(place, 'mine.m'), {folder, second, third});
    pkg('load', 'signal');
    addpath(folder, second, third);
    install(folder);
    assert(strsplit(path(), ':')(2:4), {folder, second, third});
    % But it must not hide a bitrevorder of the user's.
    write(second, 'bitrevorder.m', 'function y = bitrevorder(x), y = 7; end');
    evalc('digitrev_install(folder);');
    assert({strsplit(path(), ':')(2:4), bitrevorder(1:4)}, {{second, folder, third}, 7});
end

function in_an_older_matlab(folder)
    % A copy of the installer takes Octave for the MATLAB whose version it is told.
    copyfile('digitrev-matlab', folder);
    write(folder, 'private/is_octave.m', 'function y = is_octave(), y = false; end');
    write(folder, 'verLessThan.m', 'function y = verLessThan(~, v), y = compare_versions(getenv("MATLAB"), v, "<"); end');
    addpath(folder);
    setenv('MATLAB', '9.3');
    fail('digitrev_install([folder "/new"])', 'needs R2018a or later');
    assert(~isfolder([folder '/new']));
    setenv('MATLAB', '9.4');
    install([folder '/new']);
end

function on_a_mac(folder)
    % Linux stands in, with an `xattr` that notes its arguments.
    tools = [folder '-tools'];
    write(tools, 'ismac.m', 'function y = ismac(), y = true; end');
    write(tools, 'xattr', "#!/bin/sh\necho \"$@\" >>\"$0.log\"\n");
    assert(system(['chmod +x "' tools '/xattr"']), 0);
    setenv('PATH', [tools ':' getenv('PATH')]);
    addpath(tools);
    write(folder, 'other.mex');
    install(folder);
    words = strsplit(strtrim(fileread([tools '/xattr.log'])));
    assert(unique(words), sort([{'-d', 'com.apple.quarantine', 'libdigitrev.so'}, strcat(public_functions(), '.mex')]));
end
