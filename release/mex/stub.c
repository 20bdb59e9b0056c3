// The names of libmx, or with -DLIBMEX of libmex, to link against. It is never run or shipped.

#include "functions.h"

#define STUB(result, name, parameters) \
  void name##_800(void) {}
#define STUB_ACCESSORS(NAME, Name, type) STUB(, mxGet##Name##s, ) STUB(, mxGetComplex##Name##s, )

#ifdef LIBMEX
LIBMEX_FUNCTIONS(STUB)
#else
LIBMX_FUNCTIONS(STUB)
NUMERIC_CLASSES(STUB_ACCESSORS)
#endif
