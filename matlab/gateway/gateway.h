// The MEX gateway: what its three parts offer each other.
//
// Temporary arrays and mxMalloc'd blocks are left for the host to free when the call ends, as it
// must do anyway after an error.

#ifndef DIGITREV_GATEWAY_H
#define DIGITREV_GATEWAY_H

#include "digitrev_host.h"
#include "mex.h"

#if !MX_HAS_INTERLEAVED_COMPLEX
#error \
    "digitrev needs the complex arrays of mex -R2018a: MATLAB R2018a or later, or Octave 7 or later"
#endif

// An array, with what the host has said of it, so that nothing is asked twice.
typedef struct {
  const mxArray *array;
  mxClassID id;
  digitrev_class code;
  bool is_complex, is_sparse;
  size_t count;          // Of an array that could be dense.
  size_t width;          // Of a dense array's elements, in bytes.
  double short_size[2];  // Room for a description to point to.
} known_array;

// arrays.c
known_array known(const mxArray *array);
bool is_numeric(const known_array *x);
digitrev_host_elements elements_of(const known_array *dense);
known_array new_array_like(const known_array *dense);
known_array new_matrix(digitrev_class code, size_t rows, size_t columns);

// arguments.c. A description lasts as long as its known_array.
mxArray *call_host(const char *function, const mxArray *argument);
mxArray *try_host(const char *function, int count, mxArray *inputs[]);  // Null after an error.
digitrev_host_value describe_shape(known_array *x);
digitrev_host_value describe_data(known_array *x);
digitrev_host_value describe_parameter(known_array *argument);

#endif
