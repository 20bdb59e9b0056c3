// A stand-in for MATLAB's libmx and libmex, written from their documentation. It has what Octave
// lacks: 2-byte characters, complex integers, strings and the typed accessors.

#ifndef LIBMEX_H
#define LIBMEX_H

#include "mex.h"

struct mxArray {
  mxClassID id;
  bool is_complex;
  mwSize dims[2];
  size_t part_bytes;  // Of a real element, or of half a complex one.
  unsigned char *data;
  mxArray *inside;  // A string's text, a cell's first element or a struct's `subs`.
};

// In libmx.
mxArray *new_string_object(const char *text);
// Where the real (0) or imaginary (1) part of an element is.
unsigned char *part_of(const mxArray *array, size_t index, int part);
size_t calls_of_libmx(void);

// In libmex.
size_t calls_of_libmex(void);
typedef void mex_function(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]);
// Returns null, or the identifier and message of an error.
const char *call_mex(mex_function *function, mxArray **output, int nrhs, const mxArray *prhs[]);
// The first subscript of the call to subsref that the latest `call_mex` made, if any.
const mxArray *latest_subscript(void);

#endif
