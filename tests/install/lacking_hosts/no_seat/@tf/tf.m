function object = tf(varargin)
    error('MATLAB:license:checkouterror', 'License checkout failed.\nAll seats are taken.');
end
