// Describes the host's arguments to the library.

#include "gateway.h"

mxArray *call_host(const char *function, const mxArray *argument) {
  mxArray *input = (mxArray *)argument, *output = NULL;
  mexCallMATLAB(1, &output, 1, &input, function);
  return output;
}

mxArray *try_host(const char *function, int count, mxArray *inputs[]) {
  mxArray *output = NULL;
  return mexCallMATLABWithTrap(1, &output, count, inputs, function) ? NULL : output;
}

static digitrev_host_value describe(const mxArray *array, bool with_elements) {
  digitrev_host_value value = {0};
  value.class_code = class_of(array);
  value.is_complex = mxIsComplex(array);
  value.is_sparse = mxIsSparse(array);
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
  const mxArray *full = mxIsComplex(x) && !mxIsSparse(x) ? call_host("full", x) : x;
  // What comes back real was full already, and has only lost its imaginary zeros.
  if (mxIsComplex(full)) return full;
#endif
  return x;
}

// The elements of a real numeric array of any class, as doubles. Anything else has none.
static const double *numbers_in(const mxArray *answer, size_t *count) {
  *count = 0;
  if (!answer || mxIsComplex(answer)) return NULL;
  const mxClassID id = mxGetClassID(answer);
  if (id < mxDOUBLE_CLASS || id > mxUINT64_CLASS) return NULL;
  if (mxIsSparse(answer)) answer = call_host("full", answer);
  if (id != mxDOUBLE_CLASS) answer = call_host("double", answer);
  *count = mxGetNumberOfElements(answer);
  return elements_of(answer).data;
}

// An object's own idea of its size is the one that counts.
static void ask_for_size(const mxArray *object, digitrev_host_value *value) {
  mxArray *input = (mxArray *)object;
  size_t count;
  value->is_object = true;
  value->size = numbers_in(call_host("size", object), &value->ndims);
  const double *numel = numbers_in(try_host("numel", 1, &input), &count);
  value->numel_by_one[0] = count == 1 ? *numel : 1;
  value->numel_by_one[1] = 1;
}

digitrev_host_value describe_shape(const mxArray *x) {
  digitrev_host_value value = describe(x, false);
  const mxClassID id = mxGetClassID(x);
  const bool is_plain = id == mxCELL_CLASS || id == mxSTRUCT_CLASS || mxIsSparse(x);
  if (value.class_code == DIGITREV_HOST_OTHER && !is_plain) ask_for_size(x, &value);
  return value;
}

digitrev_host_value describe_data(const mxArray *x) {
  // A huge real X waits for the library's checks: in Octave it may be a range that cannot fit.
  const bool waits = !mxIsComplex(x) && mxGetNumberOfElements(x) > ((size_t)1 << 26);
  return waits || class_of(x) == DIGITREV_HOST_OTHER ? describe_shape(x) : describe(x, true);
}

// The function that makes a plain array of an object that stands for one, or null.
static const char *converter_of(const mxArray *object) {
  if (mxIsClass(object, "embedded.fi")) return "double";
  if (mxIsClass(object, "gpuArray")) return "gather";
  return mxIsClass(object, "string") && mxGetNumberOfElements(object) == 1 ? "char" : NULL;
}

digitrev_host_value describe_parameter(const mxArray *argument) {
  const char *converter = class_of(argument) == DIGITREV_HOST_OTHER ? converter_of(argument) : NULL;
  const mxArray *plain = converter ? call_host(converter, argument) : argument;
  const bool is_read =
      !mxIsComplex(plain) && mxGetNumberOfElements(plain) <= DIGITREV_HOST_MAX_LIST;
  digitrev_host_value value =
      describe(is_read && mxIsSparse(plain) ? call_host("full", plain) : plain, is_read);
  value.is_sparse = mxIsSparse(plain);
  if (converter) value.class_name = mxGetClassName(argument);
  return value;
}
