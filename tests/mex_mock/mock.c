// The stand-in's arrays are matrices, in blocks of their exact size so that valgrind sees overruns.

#include "mock.h"

#include <assert.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

jmp_buf mock_prompt;
char mock_error[1024];
const mxArray *mock_subscript;

static mxArray *create(mxClassID id, size_t rows, size_t columns, size_t bytes, bool is_complex) {
  mxArray *array = malloc(sizeof *array);
  *array = (mxArray){id, is_complex, {rows, columns}, bytes, NULL, NULL, NULL};
  bytes *= rows * columns;
  array->data = malloc(is_complex && MX_HAS_INTERLEAVED_COMPLEX ? 2 * bytes : bytes);
  if (is_complex && !MX_HAS_INTERLEAVED_COMPLEX) array->imaginary = malloc(bytes);
  return array;
}

unsigned char *mock_part(const mxArray *array, size_t index, int part) {
  if (array->is_complex && MX_HAS_INTERLEAVED_COMPLEX) {
    return array->data + (2 * index + part) * array->part_bytes;
  }
  return (part ? array->imaginary : array->data) + index * array->part_bytes;
}

mxArray *mock_string(const char *text) {
  mxArray *string = create(mxUNKNOWN_CLASS, 1, 1, 0, false);
  string->inside = mxCreateString(text);
  return string;
}

#if MX_HAS_INTERLEAVED_COMPLEX
static void *typed(const mxArray *array, mxClassID id, bool is_complex) {
  assert(array->id == id && array->is_complex == is_complex);
  return array->data;
}
#define ACCESSORS(NAME, Accessor, bytes) \
  void *mxGet##Accessor(const mxArray *array) { return typed(array, mx##NAME##_CLASS, false); } \
  void *mxGetComplex##Accessor(const mxArray *array) { \
    return typed(array, mx##NAME##_CLASS, true); \
  }
MOCK_NUMERIC_CLASSES(ACCESSORS)
#else
void *mxGetImagData(const mxArray *array) { return array->imaginary; }
#endif

void *mxGetData(const mxArray *array) {
  assert(!MX_HAS_INTERLEAVED_COMPLEX || array->id < mxDOUBLE_CLASS);
  return array->data;
}

mxClassID mxGetClassID(const mxArray *array) { return array->id; }
const char *mxGetClassName(const mxArray *array) { return array->id ? "built-in" : "string"; }
const mwSize *mxGetDimensions(const mxArray *array) { return array->dims; }
mwSize mxGetNumberOfDimensions(const mxArray *array) { return sizeof array->dims / sizeof(mwSize); }
size_t mxGetNumberOfElements(const mxArray *array) { return array->dims[0] * array->dims[1]; }
bool mxIsClass(const mxArray *array, const char *name) {
  return !strcmp(mxGetClassName(array), name);
}
bool mxIsComplex(const mxArray *array) { return array->is_complex; }
bool mxIsSparse(const mxArray *array) { return (void)array, false; }
void *mxMalloc(size_t bytes) { return malloc(bytes); }

mxArray *mxCreateUninitNumericMatrix(size_t rows, size_t columns, mxClassID id, mxComplexity flag) {
#define BYTES(NAME, Accessor, bytes) [mx##NAME##_CLASS] = bytes,
  static const size_t part_bytes[] = {MOCK_NUMERIC_CLASSES(BYTES)};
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

void mxSetCell(mxArray *array, size_t index, mxArray *value) {
  if (index == 0) array->inside = value;
}

void mxSetField(mxArray *array, size_t index, const char *field, mxArray *value) {
  if (index == 0 && !strcmp(field, "subs")) array->inside = value;
}

int mexCallMATLAB(int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[], const char *function) {
  assert(nlhs == 1 && !strcmp(function, nrhs == 1 ? "char" : "subsref"));
  if (nrhs == 2) mock_subscript = prhs[1]->inside->inside;
  plhs[0] = nrhs == 2 ? prhs[0] : prhs[0]->inside;
  return 0;
}

mxArray *mexCallMATLABWithTrap(int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[],
                               const char *function) {
  mexCallMATLAB(nlhs, plhs, nrhs, prhs, function);
  return NULL;
}

void mexErrMsgIdAndTxt(const char *identifier, const char *format, ...) {
  va_list values;
  va_start(values, format);
  const int used = sprintf(mock_error, "%s ", identifier);
  vsnprintf(mock_error + used, sizeof mock_error - used, format, values);
  va_end(values);
  longjmp(mock_prompt, 1);
}

const char *mexFunctionName(void) { return "mock"; }
