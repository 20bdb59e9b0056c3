% `make demo`: the functions at work in Octave, beside the signal package's.
pkg('load', 'signal');
ours = fullfile(pwd(), 'target', 'octave');
addpath(ours);

fprintf('\nThe paper''s example:\n>> dfp(0, 8)\n');
disp(dfp(0, 8));
fprintf('\nThe call that the paper saw MATLAB 6.5 refuse:\n>> digitrevorder(1:81, 3)\n');
disp(reshape(digitrevorder(1:81, 3), 9, 9)');

fprintf('\nEach column of a matrix, where signal takes only a vector:\n>> bitrevorder([0:3; 4:7]'')\n');
disp(bitrevorder([0:3; 4:7]'));
fprintf('\nThe polynomial of CRC-32, reflected:\n>> digitrevint(uint32(0x04C11DB7), 2, 32)\n');
fprintf('   %08X\n', digitrevint(uint32(hex2dec('04C11DB7')), 2, 32));
rmpath(ours);

fprintf('\nbitrevorder of N doubles, timed now:\n');
fprintf('%10s %14s %14s %10s\n', 'N', 'signal', 'digitrev', 'speed-up');
for N = 2 .^ [3 10 14 18]
    x = rand(N, 1);
    [seconds, results] = deal([0 0], {});
    for contender = 1:2
        results{contender} = bitrevorder(x);
        calls = ceil([100 20000](contender) / (1 + N / 1000));
        started = tic();
        for k = 1:calls
            y = bitrevorder(x);
        end
        seconds(contender) = toc(started) / calls;
        addpath(ours);
    end
    rmpath(ours);
    assert(isequal(results{:}));
    fprintf('%10d %11.1f us %11.1f us %9.0fx\n', N, 1e6 * seconds, seconds(1) / seconds(2));
end
fprintf('\nTo use it: addpath(''%s'')\n', ours);
