// Describes the host's arguments to the library.

#include "gateway.h"

mxArray *call_host(const char *function, const mxArray *argument) {
  mxArray *input = (mxArray *)argument, *output = NULL;
  mexCallMATLAB(1, &output, 1, &input, function);
  return output;
}

static digitrev_host_value describe(const mxArray *array, bool with_elements) {
  digitrev_host_value value = {0};
  value.class_code = class_of(array);
  value.is_complex = mxIsComplex(array);
  if (value.class_code == DIGITREV_HOST_OTHER) {
    value.class_name = mxGetClassName(array);
  } else {
    value.width = width_of(array);
    if (with_elements) value.elements = elements_of(array);
  }

  // This comes last: Octave 7 leaks the dimensions if it converts the array afterwards.
  value.ndims = mxGetNumberOfDimensions(array);
  double *size = mxMalloc(value.ndims * sizeof *size);
  for (size_t k = 0; k < value.ndims; k++) size[k] = (double)mxGetDimensions(array)[k];
  value.size = size;
  return value;
}

const mxArray *readable(const mxArray *x) {
#ifdef HAVE_OCTAVE
  // Octave 7 would write a complex diagonal matrix out into half the bytes that it needs.
  if (mxIsComplex(x) && !mxIsSparse(x)) return call_host("full", x);
#endif
  return x;
}

digitrev_host_value describe_data(const mxArray *x) {
  // A huge real X waits for the library's checks: in Octave it may be a range that cannot fit.
  const bool waits = !mxIsComplex(x) && mxGetNumberOfElements(x) > ((size_t)1 << 26);
  digitrev_host_value value = describe(x, !waits);
  if (value.class_code == DIGITREV_HOST_OTHER) {
    // An object's own idea of its size is the one that counts.
    const mxArray *size = call_host("size", x);
    const bool usable = size && class_of(size) == DIGITREV_DOUBLE && !mxIsComplex(size);
    value.size = usable ? elements_of(size).data : NULL;
    value.ndims = usable ? mxGetNumberOfElements(size) : 0;
  }
  return value;
}

digitrev_host_value describe_parameter(const mxArray *argument) {
  if (mxIsComplex(argument) || mxGetNumberOfElements(argument) > DIGITREV_HOST_MAX_LIST) {
    return describe(argument, false);
  }
  if (mxIsSparse(argument)) return describe(call_host("full", argument), true);
  const bool is_other = class_of(argument) == DIGITREV_HOST_OTHER;
  if (is_other && mxIsClass(argument, "string") && mxGetNumberOfElements(argument) == 1) {
    return describe(call_host("char", argument), true);
  }
  return describe(argument, true);
}
