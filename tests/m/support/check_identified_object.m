function check_identified_object(make)
    % digitrev_identify takes frames from MAKE, and the line that it prints leaves their class. The
    % gain is complex and under 1, so a fi would refuse it or saturate.
    spectrum = round(1000 * noise(64));
    [x, y] = deal(8i * ifft(spectrum), make(naive_reorder(spectrum, [16 4], 1)));
    found = digitrev_identify(make(x), y);
    assert_same(found.outputRadices, [4 16]);
    assert(isa(found.gain, 'double') && isa(found.misfit, 'double'));
    said = evalc('digitrev_identify(x, y)');
    if isa(y, 'gpuArray')
        y = gather(y);
    end
    sorted = by_printed_lines(said, @(~) y, x);
    assert(isa(sorted, 'double') && norm(sorted - fft(x)) < 1e-9 * norm(sorted));
end
