% What a user of Octave does with the package in this folder.
pkg('install', regexp(getenv('PKG_FLAGS'), '\S+', 'match'){:}, glob('digitrev-*.tar.gz'){1});
pkg('load', 'digitrev');
digitrev_test();
disp('All ran');
