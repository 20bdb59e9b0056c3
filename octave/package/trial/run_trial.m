## Fails unless the build in the folder that is given sets its autoloads, and gives way to a user's
## functions. post_install.m runs this.

addpath (argv (){end});
assert (any (strcmp ({autoload().function}, "bitrevorder")));
assert (bitrevorder (0:3), [0 2 1 3]);
addpath (fullfile (fileparts (mfilename ("fullpath")), "own"));
assert ({bitrevorder(0:3), inner.bitrevorder(0:3)}, {"own", "inner"});
