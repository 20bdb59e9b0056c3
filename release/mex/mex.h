// Our own declarations of MATLAB's C API, for the ready MEX files and for the tests' stand-in.
// MathWorks' headers may not be copied. tests/release/declarations.sh checks these against an
// independent record.

#ifndef DIGITREV_MEX_H
#define DIGITREV_MEX_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "functions.h"

// This is the API of R2018a.
#define MX_HAS_INTERLEAVED_COMPLEX 1

typedef size_t mwSize;
typedef size_t mwIndex;
typedef uint16_t mxChar;
typedef bool mxLogical;
typedef struct mxArray mxArray;
typedef enum { mxREAL, mxCOMPLEX } mxComplexity;

#define MEX_CLASS_ID(NAME, Name, type) mx##NAME##_CLASS,
typedef enum {
  mxUNKNOWN_CLASS,
  mxCELL_CLASS,
  mxSTRUCT_CLASS,
  mxLOGICAL_CLASS,
  mxCHAR_CLASS,
  mxVOID_CLASS,
  NUMERIC_CLASSES(MEX_CLASS_ID)
} mxClassID;

// Each symbol has the version of the API after its name.
#define MEX_QUOTE(text) #text
#define MEX_SYMBOL(prefix, name) MEX_QUOTE(prefix) #name "_800"
#define MEX_DECLARE(result, name, parameters) \
  result name parameters __asm__(MEX_SYMBOL(__USER_LABEL_PREFIX__, name));
LIBMX_FUNCTIONS(MEX_DECLARE)
LIBMEX_FUNCTIONS(MEX_DECLARE)

#define MEX_DECLARE_ACCESSORS(NAME, Name, type) \
  typedef struct { \
    type real, imag; \
  } mxComplex##Name; \
  MEX_DECLARE(type *, mxGet##Name##s, (const mxArray *array)) \
  MEX_DECLARE(mxComplex##Name *, mxGetComplex##Name##s, (const mxArray *array))
NUMERIC_CLASSES(MEX_DECLARE_ACCESSORS)

// What a MEX file exports.
#ifdef _WIN32
#define MEX_EXPORT __declspec(dllexport)
#else
#define MEX_EXPORT __attribute__((visibility("default")))
#endif
MEX_EXPORT void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]);
MEX_EXPORT void mexfilerequiredapiversion(unsigned *built_by, unsigned *api);

#endif
