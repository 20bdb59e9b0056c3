// MATLAB refuses a MEX file that does not say which release and which API it is for.

#include "mex.h"

void mexfilerequiredapiversion(unsigned *built_by, unsigned *api) {
  *built_by = 0x2018a;
  *api = 0x08000000;
}
