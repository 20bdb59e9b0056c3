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

static digitrev_host_value describe(known_array *x, bool with_elements) {
  digitrev_host_value value = {.class_code = x->code,
                               .is_complex = x->is_complex,
                               .is_sparse = x->is_sparse,
                               .width = x->width};
  if (x->code == DIGITREV_HOST_OTHER) {
    value.class_name = mxGetClassName(x->array);
  } else if (with_elements) {
    value.elements = elements_of(x);
  }

  // This comes last: Octave 7 leaks the dimensions if it converts the array afterwards.
  value.ndims = mxGetNumberOfDimensions(x->array);
  const mwSize *dims = mxGetDimensions(x->array);
  double *size = value.ndims > 2 ? mxMalloc(value.ndims * sizeof *size) : x->short_size;
  for (size_t k = 0; k < value.ndims; k++) size[k] = (double)dims[k];
  value.size = size;
  return value;
}

// The elements of a real numeric array of any class, as doubles. Anything else has none.
static const double *numbers_in(const mxArray *answer, size_t *count) {
  *count = 0;
  if (!answer) return NULL;
  known_array numbers = known(answer);
  if (!is_numeric(&numbers) || numbers.is_complex) return NULL;
  if (numbers.is_sparse) numbers = known(call_host("full", numbers.array));
  if (numbers.id != mxDOUBLE_CLASS) numbers = known(call_host("double", numbers.array));
  *count = numbers.count;
  return elements_of(&numbers).data;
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

digitrev_host_value describe_shape(known_array *x) {
  digitrev_host_value value = describe(x, false);
  const bool is_plain = x->id == mxCELL_CLASS || x->id == mxSTRUCT_CLASS || x->is_sparse;
  if (x->code == DIGITREV_HOST_OTHER && !is_plain) ask_for_size(x->array, &value);
  return value;
}

digitrev_host_value describe_data(known_array *x) {
#ifdef HAVE_OCTAVE
  // Octave 7 would write a complex diagonal matrix out into half the bytes that it needs.
  if (x->is_complex && !x->is_sparse) {
    const known_array full = known(call_host("full", x->array));
    // What comes back real was full already, and has only lost its imaginary zeros.
    if (full.is_complex) *x = full;
  }
#endif
  // A huge real X waits for the library's checks: in Octave it may be a range that cannot fit.
  const bool waits = !x->is_complex && x->count > ((size_t)1 << 26);
  return waits || x->code == DIGITREV_HOST_OTHER ? describe_shape(x) : describe(x, true);
}

// The function that makes a plain array of an object that stands for one, or null.
static const char *converter_of(const mxArray *object) {
  if (mxIsClass(object, "embedded.fi")) return "double";
  if (mxIsClass(object, "gpuArray")) return "gather";
  return mxIsClass(object, "string") && mxGetNumberOfElements(object) == 1 ? "char" : NULL;
}

digitrev_host_value describe_parameter(known_array *argument) {
  const mxArray *given = argument->array;
  const char *converter = argument->code == DIGITREV_HOST_OTHER ? converter_of(given) : NULL;
  if (converter) *argument = known(call_host(converter, given));
  const bool is_sparse = argument->is_sparse;
  const bool is_read = !argument->is_complex && argument->count <= DIGITREV_HOST_MAX_LIST;
  if (is_read && is_sparse) *argument = known(call_host("full", argument->array));
  digitrev_host_value value = describe(argument, is_read);
  value.is_sparse = is_sparse;
  if (converter) value.class_name = mxGetClassName(given);
  return value;
}
