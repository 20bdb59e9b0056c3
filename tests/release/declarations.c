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
#define OTHER_NAMES(TYPE, CODE) \
  TYPE(mwSize) \
  TYPE(mwIndex) \
  TYPE(mxChar) TYPE(mxLogical) TYPE(mexFunction) CODE(mxREAL) CODE(mxCOMPLEX) \
      CODE(mxUNKNOWN_CLASS) CODE(mxCELL_CLASS) CODE(mxSTRUCT_CLASS) CODE(mxLOGICAL_CLASS) \
          CODE(mxCHAR_CLASS) CODE(mxVOID_CLASS)

LIBMX_FUNCTIONS(SAME_FUNCTION)
LIBMEX_FUNCTIONS(SAME_FUNCTION)
NUMERIC_CLASSES(SAME_CLASS)
OTHER_NAMES(SAME_TYPE, SAME_CODE)
_Static_assert(sizeof(mxClassID) == sizeof(int32_t) && sizeof(mxComplexity) == sizeof(int32_t), "");
