% What a user of Octave does with the package in this folder, and then the full suite.
pkg('install', regexp(getenv('PKG_FLAGS'), '\S+', 'match'){:}, glob('digitrev-*.tar.gz'){1});
pkg('load', 'digitrev');
digitrev_test();
addpath(fullfile(fileparts(fileparts(mfilename('fullpath'))), 'm'));
run_suite(fileparts(which('dfp')), 'oct');
disp('All ran');
