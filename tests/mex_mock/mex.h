// A stand-in for the part of MATLAB's MEX API that the gateway uses, written from its
// documentation. It has what Octave lacks: 2-byte characters, complex integers, strings and the
// typed accessors.

#ifndef MOCK_MEX_H
#define MOCK_MEX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef size_t mwSize;
typedef uint16_t mxChar;
typedef bool mxLogical;
typedef struct mxArray mxArray;
typedef enum { mxREAL, mxCOMPLEX } mxComplexity;

#define MOCK_NUMERIC_CLASSES(DO) \
  DO(DOUBLE, Doubles, 8) \
  DO(SINGLE, Singles, 4) \
  DO(INT8, Int8s, 1) \
  DO(UINT8, Uint8s, 1) \
  DO(INT16, Int16s, 2) \
  DO(UINT16, Uint16s, 2) \
  DO(INT32, Int32s, 4) \
  DO(UINT32, Uint32s, 4) \
  DO(INT64, Int64s, 8) \
  DO(UINT64, Uint64s, 8)

#define MOCK_ID(NAME, Accessor, bytes) mx##NAME##_CLASS,
typedef enum {
  mxUNKNOWN_CLASS,
  mxCELL_CLASS,
  mxSTRUCT_CLASS,
  mxLOGICAL_CLASS,
  mxCHAR_CLASS,
  MOCK_NUMERIC_CLASSES(MOCK_ID)
} mxClassID;

#if MX_HAS_INTERLEAVED_COMPLEX
#define MOCK_ACCESSORS(NAME, Accessor, bytes) \
  void *mxGet##Accessor(const mxArray *array); \
  void *mxGetComplex##Accessor(const mxArray *array);
MOCK_NUMERIC_CLASSES(MOCK_ACCESSORS)
#else
void *mxGetImagData(const mxArray *array);
#endif
void *mxGetData(const mxArray *array);
mxClassID mxGetClassID(const mxArray *array);
const char *mxGetClassName(const mxArray *array);
const mwSize *mxGetDimensions(const mxArray *array);
mwSize mxGetNumberOfDimensions(const mxArray *array);
size_t mxGetNumberOfElements(const mxArray *array);
bool mxIsClass(const mxArray *array, const char *name);
bool mxIsComplex(const mxArray *array);
bool mxIsSparse(const mxArray *array);

void *mxMalloc(size_t bytes);
mxArray *mxCreateUninitNumericArray(size_t ndim, size_t *dims, mxClassID id, mxComplexity flag);
mxArray *mxCreateUninitNumericMatrix(size_t rows, size_t columns, mxClassID id, mxComplexity flag);
mxArray *mxCreateLogicalArray(mwSize ndim, const mwSize *dims);
mxArray *mxCreateCharArray(mwSize ndim, const mwSize *dims);
mxArray *mxCreateString(const char *text);
mxArray *mxCreateCellMatrix(mwSize rows, mwSize columns);
mxArray *mxCreateStructMatrix(mwSize rows, mwSize columns, int count, const char **fields);
void mxSetCell(mxArray *array, size_t index, mxArray *value);
void mxSetField(mxArray *array, size_t index, const char *field, mxArray *value);

int mexCallMATLAB(int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[], const char *function);
mxArray *mexCallMATLABWithTrap(int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[],
                               const char *function);
void mexErrMsgIdAndTxt(const char *identifier, const char *format, ...);
const char *mexFunctionName(void);
void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]);

#endif
