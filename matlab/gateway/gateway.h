// The MEX gateway: what its three parts offer each other.
//
// Temporary arrays and mxMalloc'd blocks are left for the host to free when the call ends, as it
// must do anyway after an error.

#ifndef DIGITREV_GATEWAY_H
#define DIGITREV_GATEWAY_H

#include "digitrev_host.h"
#include "mex.h"

// Releases before R2018a do not define it.
#ifndef MX_HAS_INTERLEAVED_COMPLEX
#define MX_HAS_INTERLEAVED_COMPLEX 0
#endif

// arrays.c
digitrev_class class_of(const mxArray *array);
size_t width_of(const mxArray *dense);
digitrev_host_elements elements_of(const mxArray *dense);
mxArray *new_array_like(const mxArray *dense);
mxArray *new_matrix(digitrev_class code, size_t rows, size_t columns);

// arguments.c
mxArray *call_host(const char *function, const mxArray *argument);
mxArray *try_host(const char *function, int count, mxArray *inputs[]);  // Null after an error.
const mxArray *readable(const mxArray *x);
digitrev_host_value describe_shape(const mxArray *x);
digitrev_host_value describe_data(const mxArray *x);
digitrev_host_value describe_parameter(const mxArray *argument);

#endif
