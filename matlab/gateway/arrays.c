// Dense arrays: their classes, their elements and their allocation.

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

// The class and the width of a dense array whose ID is known.
static void classify(known_array *dense) {
  const size_t parts = dense->is_complex ? 2 : 1;
  switch (dense->id) {
#define CLASSIFY(NAME, Accessor, type) \
  case mx##NAME##_CLASS: \
    dense->code = DIGITREV_##NAME; \
    dense->width = parts * sizeof(type); \
    return;
    FOR_EACH_NUMERIC_CLASS(CLASSIFY)
    default:
      dense->code = dense->id == mxCHAR_CLASS ? DIGITREV_HOST_CHAR : DIGITREV_HOST_LOGICAL;
      dense->width = mxGetElementSize(dense->array);
  }
}

known_array known(const mxArray *array) {
  known_array facts = {.array = array,
                       .id = mxGetClassID(array),
                       .code = DIGITREV_HOST_OTHER,
                       .is_complex = mxIsComplex(array),
                       .is_sparse = mxIsSparse(array)};
  if (is_numeric(&facts) || facts.id == mxLOGICAL_CLASS || facts.id == mxCHAR_CLASS) {
    facts.count = mxGetNumberOfElements(array);
    if (!facts.is_sparse) classify(&facts);
  }
  return facts;
}

bool is_numeric(const known_array *x) { return x->id >= mxDOUBLE_CLASS && x->id <= mxUINT64_CLASS; }

static void *data_of(const known_array *dense) {
// MathWorks asks for the typed accessors here. Octave 7 lacks some, and refuses complex singles.
#ifndef HAVE_OCTAVE
#define GET(NAME, Accessor, type) \
  if (dense->id == mx##NAME##_CLASS) \
    return dense->is_complex ? (void *)mxGetComplex##Accessor(dense->array) \
                             : mxGet##Accessor(dense->array);
  FOR_EACH_NUMERIC_CLASS(GET)
#endif
  return mxGetData(dense->array);
}

digitrev_host_elements elements_of(const known_array *dense) {
  const size_t bytes = dense->count * dense->width;
  return (digitrev_host_elements){bytes > 0 ? data_of(dense) : NULL, bytes};
}

static mxArray *create_like(const known_array *dense) {
  const mwSize ndims = mxGetNumberOfDimensions(dense->array);
  const mwSize *dims = mxGetDimensions(dense->array);
#ifdef HAVE_OCTAVE
  // Octave 7 allocates half the bytes when it creates such an array at its full size.
  if (dense->is_complex) {
    mxArray *array = mxCreateNumericMatrix(0, 0, dense->id, mxCOMPLEX);
    void *data = mxMalloc(dense->count * dense->width);
    mxFree(mxGetData(array));
    mxSetData(array, data);
    mxSetDimensions(array, dims, ndims);
    return array;
  }
#endif
  switch (dense->id) {
    case mxLOGICAL_CLASS: return mxCreateLogicalArray(ndims, dims);
    case mxCHAR_CLASS: return mxCreateCharArray(ndims, dims);
    default:
      // MathWorks declares the dimensions without const.
      return mxCreateUninitNumericArray(ndims, (mwSize *)dims, dense->id,
                                        dense->is_complex ? mxCOMPLEX : mxREAL);
  }
}

known_array new_array_like(const known_array *dense) {
  known_array like = *dense;
  like.array = create_like(dense);
  return like;
}

known_array new_matrix(digitrev_class code, size_t rows, size_t columns) {
#define ID(NAME, Accessor, type) [DIGITREV_##NAME] = mx##NAME##_CLASS,
  static const mxClassID ids[] = {FOR_EACH_NUMERIC_CLASS(ID)};
  known_array matrix = {.array = mxCreateUninitNumericMatrix(rows, columns, ids[code], mxREAL),
                        .id = ids[code],
                        .count = rows * columns};
  classify(&matrix);
  return matrix;
}
