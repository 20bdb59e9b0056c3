function core = core_like(N, varargin)
    % A plain FFT of length N as digitrev_identify describes it, but for the fields that are given.
    core = struct('inputRadices', N, 'outputRadices', N, 'isInverse', false, ...
                  'isConjugated', false, 'isShifted', false, 'gain', 1, 'start', 1);
    for k = 1:2:numel(varargin)
        core.(varargin{k}) = varargin{k + 1};
    end
end
