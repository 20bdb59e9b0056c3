function seed_random_numbers(build, seed)
    if build.in_octave
        rand('twister', seed);
    else
        % A stream of our own leaves the user's where it was.
        RandStream.setGlobalStream(RandStream('mt19937ar', 'Seed', seed));
    end
end
