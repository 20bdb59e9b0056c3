// Compiles only if our declarations are those of theirs.h, which declarations.sh writes.

#include "mex.h"
#include "theirs.h"

#define SAME_TYPE(name) \
  _Static_assert(__builtin_types_compatible_p(__typeof__(name), TYPE_##name), #name);
#define SAME_CODE(name) _Static_assert(name == CODE_##name, #name);
#define SAME_FUNCTION(result, name, parameters) \
  SAME_TYPE(name) \
  _Static_assert(!__builtin_strcmp(MEX_SYMBOL(, name), SYMBOL_##name), #name);
#define SAME_CLASS(NAME, Name, type) \
  SAME_CODE(mx##NAME##_CLASS) \
  SAME_FUNCTION(, mxGet##Name##s, ) \
  SAME_FUNCTION(, mxGetComplex##Name##s, )

LIBMX_FUNCTIONS(SAME_FUNCTION)
LIBMEX_FUNCTIONS(SAME_FUNCTION)
NUMERIC_CLASSES(SAME_CLASS)
SAME_TYPE(mwSize)
SAME_TYPE(mwIndex)
SAME_TYPE(mxChar)
SAME_TYPE(mxLogical)
SAME_TYPE(mexFunction)
SAME_CODE(mxREAL)
SAME_CODE(mxCOMPLEX)
SAME_CODE(mxUNKNOWN_CLASS)
SAME_CODE(mxCELL_CLASS)
SAME_CODE(mxSTRUCT_CLASS)
SAME_CODE(mxLOGICAL_CLASS)
SAME_CODE(mxCHAR_CLASS)
SAME_CODE(mxVOID_CLASS)
_Static_assert(sizeof(mxClassID) == sizeof(int32_t) && sizeof(mxComplexity) == sizeof(int32_t), "");
