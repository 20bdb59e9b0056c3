// Dense arrays in either complex layout: their classes, their elements and their allocation.

#include <stdint.h>

#include "gateway.h"

// Each numeric class: its name in constants, its name in accessors, and its element type.
#define FOR_EACH_NUMERIC_CLASS(DO) \
  DO(DOUBLE, Doubles, double) \
  DO(SINGLE, Singles, float) \
  DO(INT8, Int8s, int8_t) \
  DO(UINT8, Uint8s, uint8_t) \
  DO(INT16, Int16s, int16_t) \
  DO(UINT16, Uint16s, uint16_t) \
  DO(INT32, Int32s, int32_t) \
  DO(UINT32, Uint32s, uint32_t) \
  DO(INT64, Int64s, int64_t) \
  DO(UINT64, Uint64s, uint64_t)

digitrev_class class_of(const mxArray *array) {
  if (mxIsSparse(array)) return DIGITREV_HOST_OTHER;
  switch (mxGetClassID(array)) {
#define CODE(NAME, Accessor, type) \
  case mx##NAME##_CLASS: return DIGITREV_##NAME;
    FOR_EACH_NUMERIC_CLASS(CODE)
    case mxLOGICAL_CLASS: return DIGITREV_HOST_LOGICAL;
    case mxCHAR_CLASS: return DIGITREV_HOST_CHAR;
    default: return DIGITREV_HOST_OTHER;
  }
}

static bool is_interleaved(const mxArray *array) {
  return MX_HAS_INTERLEAVED_COMPLEX && mxIsComplex(array);
}

size_t width_of(const mxArray *dense) {
  switch (mxGetClassID(dense)) {
#define WIDTH(NAME, Accessor, type) \
  case mx##NAME##_CLASS: return sizeof(type) * (is_interleaved(dense) ? 2 : 1);
    FOR_EACH_NUMERIC_CLASS(WIDTH)
    default: return mxGetElementSize(dense);
  }
}

static void *data_of(const mxArray *dense) {
// MathWorks asks for the typed accessors here. Octave 7 lacks some, and refuses complex singles.
#if MX_HAS_INTERLEAVED_COMPLEX && !defined(HAVE_OCTAVE)
#define GET(NAME, Accessor, type) \
  if (mxGetClassID(dense) == mx##NAME##_CLASS) \
    return mxIsComplex(dense) ? (void *)mxGetComplex##Accessor(dense) : mxGet##Accessor(dense);
  FOR_EACH_NUMERIC_CLASS(GET)
#endif
  return mxGetData(dense);
}

digitrev_host_elements elements_of(const mxArray *dense) {
  digitrev_host_elements elements = {NULL, NULL, mxGetNumberOfElements(dense) * width_of(dense)};
  if (elements.bytes == 0) return elements;
#if !MX_HAS_INTERLEAVED_COMPLEX
  // This comes first: it is what makes Octave separate the parts.
  if (mxIsComplex(dense)) elements.imaginary = mxGetImagData(dense);
#endif
  elements.data = data_of(dense);
  return elements;
}

mxArray *new_array_like(const mxArray *dense) {
  const mwSize ndims = mxGetNumberOfDimensions(dense);
  const mwSize *dims = mxGetDimensions(dense);
#ifdef HAVE_OCTAVE
  // Octave 7 allocates half the bytes when it creates such an array at its full size.
  if (is_interleaved(dense)) {
    mxArray *array = mxCreateNumericMatrix(0, 0, mxGetClassID(dense), mxCOMPLEX);
    void *data = mxMalloc(mxGetNumberOfElements(dense) * width_of(dense));
    mxFree(mxGetData(array));
    mxSetData(array, data);
    mxSetDimensions(array, dims, ndims);
    return array;
  }
#endif
  switch (mxGetClassID(dense)) {
    case mxLOGICAL_CLASS: return mxCreateLogicalArray(ndims, dims);
    case mxCHAR_CLASS: return mxCreateCharArray(ndims, dims);
    default:
      // MathWorks declares the dimensions without const.
      return mxCreateUninitNumericArray(ndims, (mwSize *)dims, mxGetClassID(dense),
                                        mxIsComplex(dense) ? mxCOMPLEX : mxREAL);
  }
}

mxArray *new_matrix(digitrev_class code, size_t rows, size_t columns) {
#define ID(NAME, Accessor, type) [DIGITREV_##NAME] = mx##NAME##_CLASS,
  static const mxClassID ids[] = {FOR_EACH_NUMERIC_CLASS(ID)};
  return mxCreateUninitNumericMatrix(rows, columns, ids[code], mxREAL);
}
