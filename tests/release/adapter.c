// Lets Octave load a .mexa64: a libmx.so and libmex.so whose functions are Octave's own.

#define MX_HAS_INTERLEAVED_COMPLEX 1
#include <mex.h>
#include <stdarg.h>
#include <string.h>

#include "functions.h"

// Octave looks for these in a MEX file, and so in the libraries that it needs.
const int __mx_has_interleaved_complex__ = 1;
#ifdef OCTAVE_MEX_SOVERSION
const int __octave_mex_soversion__ = OCTAVE_MEX_SOVERSION;
#endif

// Octave puts the function's name in front of a message by itself.
static void raise_error(const char *identifier, const char *format, ...) {
  va_list values;
  va_start(values, format);
  const char *message = va_arg(values, const char *);
  va_end(values);
  mexErrMsgIdAndTxt(identifier, format, strchr(message, ':') + 2);
}
#define mexErrMsgIdAndTxt raise_error

#define ALIAS(matlabs, octaves) \
  static void *resolve_##matlabs(void) { return (void *)octaves; } \
  void *matlabs(void) __attribute__((ifunc("resolve_" #matlabs)));
#define SAME(result, name, parameters) ALIAS(name##_800, name)
// Octave lacks some of these, and refuses complex singles.
#define ACCESSORS(NAME, Name, type) \
  ALIAS(mxGet##Name##s_800, mxGetData) \
  ALIAS(mxGetComplex##Name##s_800, mxGetData)

#pragma GCC diagnostic ignored "-Wattribute-alias"
LIBMX_FUNCTIONS(SAME)
LIBMEX_FUNCTIONS(SAME)
NUMERIC_CLASSES(ACCESSORS)
