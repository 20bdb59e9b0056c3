// Describes the host's arguments to the library.

#include "gateway.h"

static const mxArray *call_host(const char *function, const mxArray *argument) {
  mxArray *input = (mxArray *)argument, *output = NULL;
  mexCallMATLAB(1, &output, 1, &input, function);
  return output;
}

void fetch_elements(const mxArray *dense, digitrev_host_value *value) {
  const storage elements = storage_of(dense);
  value->data = elements.data;
  value->imaginary = elements.imaginary;
  value->bytes = elements.bytes;
}

static digitrev_host_value describe(const mxArray *array, bool with_elements) {
  digitrev_host_value value = {0};
  value.class_code = class_of(array);
  value.is_complex = mxIsComplex(array);
  value.ndims = mxGetNumberOfDimensions(array);
  double *size = mxMalloc(value.ndims * sizeof *size);
  for (size_t k = 0; k < value.ndims; k++) size[k] = (double)mxGetDimensions(array)[k];
  value.size = size;

  if (value.class_code == DIGITREV_HOST_OTHER) {
    value.class_name = mxGetClassName(array);
  } else {
    value.width = width_of(array);
    if (with_elements) fetch_elements(array, &value);
  }
  return value;
}

digitrev_host_value describe_data(const mxArray *x) {
  // A real X waits: in Octave it may be a range, far too long to write out.
  digitrev_host_value value = describe(x, mxIsComplex(x));
  if (value.class_code == DIGITREV_HOST_OTHER) {
    // An object's own idea of its size is the one that counts.
    const mxArray *size = call_host("size", x);
    const bool usable = class_of(size) == DIGITREV_DOUBLE && !mxIsComplex(size);
    value.size = usable ? storage_of(size).data : NULL;
    value.ndims = usable ? mxGetNumberOfElements(size) : 0;
  }
  return value;
}

digitrev_host_value describe_parameter(const mxArray *argument) {
  if (mxGetNumberOfElements(argument) > DIGITREV_HOST_MAX_LIST) return describe(argument, false);
  if (mxIsSparse(argument)) return describe(call_host("full", argument), true);
  if (mxIsClass(argument, "string") && mxGetNumberOfElements(argument) == 1) {
    return describe(call_host("char", argument), true);
  }
  return describe(argument, true);
}
