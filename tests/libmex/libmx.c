// The stand-in's arrays are matrices, in blocks of their exact size so that valgrind sees overruns.

#include <assert.h>
#include <stdlib.h>
#include <string.h>

#include "libmex.h"

static mxArray *create(mxClassID id, size_t rows, size_t columns, size_t bytes, bool is_complex) {
  mxArray *array = malloc(sizeof *array);
  *array = (mxArray){id, is_complex, {rows, columns}, bytes, NULL, NULL};
  array->data = malloc(rows * columns * mxGetElementSize(array));
  return array;
}

unsigned char *part_of(const mxArray *array, size_t index, int part) {
  return array->data + ((index << array->is_complex) + part) * array->part_bytes;
}

mxArray *new_string_object(const char *text) {
  mxArray *string = create(mxUNKNOWN_CLASS, 1, 1, 0, false);
  string->inside = mxCreateString(text);
  return string;
}

static void *typed(const mxArray *array, mxClassID id, bool is_complex) {
  assert(array->id == id && array->is_complex == is_complex);
  return array->data;
}
#define ACCESSORS(NAME, Name, type) \
  type *mxGet##Name##s(const mxArray *array) { return typed(array, mx##NAME##_CLASS, false); } \
  mxComplex##Name *mxGetComplex##Name##s(const mxArray *array) { \
    return typed(array, mx##NAME##_CLASS, true); \
  }
NUMERIC_CLASSES(ACCESSORS)

void *mxGetData(const mxArray *array) {
  assert(array->id < mxDOUBLE_CLASS);
  return array->data;
}

mxClassID mxGetClassID(const mxArray *array) { return array->id; }
const char *mxGetClassName(const mxArray *array) { return array->id ? "built-in" : "string"; }
const mwSize *mxGetDimensions(const mxArray *array) { return array->dims; }
size_t mxGetElementSize(const mxArray *array) { return array->part_bytes << array->is_complex; }
mwSize mxGetNumberOfDimensions(const mxArray *array) { return sizeof array->dims / sizeof(mwSize); }
size_t mxGetNumberOfElements(const mxArray *array) { return array->dims[0] * array->dims[1]; }
bool mxIsClass(const mxArray *array, const char *name) {
  return !strcmp(mxGetClassName(array), name);
}
bool mxIsComplex(const mxArray *array) { return array->is_complex; }
bool mxIsSparse(const mxArray *array) { return (void)array, false; }
void *mxMalloc(size_t bytes) { return malloc(bytes); }

mxArray *mxCreateUninitNumericMatrix(size_t rows, size_t columns, mxClassID id, mxComplexity flag) {
#define BYTES(NAME, Name, type) [mx##NAME##_CLASS] = sizeof(type),
  static const size_t part_bytes[] = {NUMERIC_CLASSES(BYTES)};
  assert(id >= mxDOUBLE_CLASS);
  return create(id, rows, columns, part_bytes[id], flag == mxCOMPLEX);
}

mxArray *mxCreateUninitNumericArray(size_t ndim, size_t *dims, mxClassID id, mxComplexity flag) {
  assert(ndim == 2);
  return mxCreateUninitNumericMatrix(dims[0], dims[1], id, flag);
}

mxArray *mxCreateLogicalArray(mwSize ndim, const mwSize *dims) {
  assert(ndim == 2);
  return create(mxLOGICAL_CLASS, dims[0], dims[1], sizeof(mxLogical), false);
}

mxArray *mxCreateCharArray(mwSize ndim, const mwSize *dims) {
  assert(ndim == 2);
  return create(mxCHAR_CLASS, dims[0], dims[1], sizeof(mxChar), false);
}

mxArray *mxCreateString(const char *text) {
  mxArray *array = mxCreateCharArray(2, (mwSize[]){1, strlen(text)});
  for (size_t k = 0; text[k]; k++) ((mxChar *)array->data)[k] = (mxChar)text[k];
  return array;
}

mxArray *mxCreateCellMatrix(mwSize rows, mwSize columns) {
  return create(mxCELL_CLASS, rows, columns, 0, false);
}

mxArray *mxCreateStructMatrix(mwSize rows, mwSize columns, int count, const char **fields) {
  assert(count == 2 && !strcmp(fields[0], "type") && !strcmp(fields[1], "subs"));
  return create(mxSTRUCT_CLASS, rows, columns, 0, false);
}

void mxSetCell(mxArray *array, mwIndex index, mxArray *value) {
  if (index == 0) array->inside = value;
}

void mxSetField(mxArray *array, mwIndex index, const char *field, mxArray *value) {
  if (index == 0 && !strcmp(field, "subs")) array->inside = value;
}

// build.sh has the compiler report every function of this file, so none can go uncounted.
static size_t depth, calls;
#define UNREPORTED __attribute__((no_instrument_function))
UNREPORTED void __cyg_profile_func_enter(void *function, void *caller) {
  (void)function, (void)caller, calls += depth++ == 0;
}
UNREPORTED void __cyg_profile_func_exit(void *function, void *caller) {
  (void)function, (void)caller, depth--;
}
UNREPORTED size_t calls_of_libmx(void) { return calls; }
