// The one error that the library cannot word for the gateways: that it is the wrong library.

#ifndef DIGITREV_MISMATCH_H
#define DIGITREV_MISMATCH_H

#define DIGITREV_HOST_MISMATCH_ID "digitrev:incompatibleLibrary"

// Takes the function's name and the library's version.
#define DIGITREV_HOST_MISMATCH_FORMAT \
  "%s: the digitrev library that is loaded (version %s) is incompatible with this function; " \
  "install digitrev again, and restart MATLAB or Octave"

#endif
