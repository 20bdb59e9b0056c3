// The functions of MATLAB's C API that the gateway calls, as DO(result, name, (parameters)).

#ifndef DIGITREV_MEX_FUNCTIONS_H
#define DIGITREV_MEX_FUNCTIONS_H

// clang-format off
#define LIBMX_FUNCTIONS(DO) \
  DO(void *, mxGetData, (const mxArray *array)) \
  DO(mxClassID, mxGetClassID, (const mxArray *array)) \
  DO(const char *, mxGetClassName, (const mxArray *array)) \
  DO(const mwSize *, mxGetDimensions, (const mxArray *array)) \
  DO(size_t, mxGetElementSize, (const mxArray *array)) \
  DO(mwSize, mxGetNumberOfDimensions, (const mxArray *array)) \
  DO(size_t, mxGetNumberOfElements, (const mxArray *array)) \
  DO(bool, mxIsClass, (const mxArray *array, const char *name)) \
  DO(bool, mxIsComplex, (const mxArray *array)) \
  DO(bool, mxIsSparse, (const mxArray *array)) \
  DO(void *, mxMalloc, (size_t bytes)) \
  DO(mxArray *, mxCreateCellMatrix, (mwSize rows, mwSize columns)) \
  DO(mxArray *, mxCreateCharArray, (mwSize ndim, const mwSize *dims)) \
  DO(mxArray *, mxCreateLogicalArray, (mwSize ndim, const mwSize *dims)) \
  DO(mxArray *, mxCreateString, (const char *text)) \
  DO(mxArray *, mxCreateStructMatrix, (mwSize rows, mwSize columns, int count, const char **fields)) \
  DO(mxArray *, mxCreateUninitNumericArray, (size_t ndim, size_t *dims, mxClassID id, mxComplexity flag)) \
  DO(mxArray *, mxCreateUninitNumericMatrix, (size_t rows, size_t columns, mxClassID id, mxComplexity flag)) \
  DO(void, mxSetCell, (mxArray *array, mwIndex index, mxArray *value)) \
  DO(void, mxSetField, (mxArray *array, mwIndex index, const char *field, mxArray *value))

// In libmx too: mxGet<Name>s and mxGetComplex<Name>s for each of these, as DO(NAME, Name, type).
#define NUMERIC_CLASSES(DO) \
  DO(DOUBLE, Double, double) \
  DO(SINGLE, Single, float) \
  DO(INT8, Int8, int8_t) \
  DO(UINT8, Uint8, uint8_t) \
  DO(INT16, Int16, int16_t) \
  DO(UINT16, Uint16, uint16_t) \
  DO(INT32, Int32, int32_t) \
  DO(UINT32, Uint32, uint32_t) \
  DO(INT64, Int64, int64_t) \
  DO(UINT64, Uint64, uint64_t)

#define LIBMEX_FUNCTIONS(DO) \
  DO(int, mexCallMATLAB, (int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[], const char *function)) \
  DO(mxArray *, mexCallMATLABWithTrap, (int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[], const char *function)) \
  DO(void, mexErrMsgIdAndTxt, (const char *identifier, const char *format, ...)) \
  DO(const char *, mexFunctionName, (void))
// clang-format on

#endif
