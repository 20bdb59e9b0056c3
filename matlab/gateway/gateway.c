// The entry point of each MEX file. The build defines FUNCTION as its name in capitals.

#include <stdio.h>
#include <string.h>

#include "digitrev_mismatch.h"
#include "gateway.h"

#define JOIN(a, b) a##b
#define FUNCTION_CODE(name) JOIN(DIGITREV_HOST_, name)

// Jumps back to the host, so no frame of the library may be live.
static void raise_error(const char *identifier, const char *message) {
#ifdef HAVE_OCTAVE
  // Octave puts the function's name in front by itself.
  message = strchr(message, ':') + 2;
#endif
  mexErrMsgIdAndTxt(identifier, "%s", message);
}

static void check_library(void) {
  if (digitrev_host_revision() == DIGITREV_HOST_REVISION) return;
  char message[256];
  snprintf(message, sizeof message, DIGITREV_HOST_MISMATCH_FORMAT, mexFunctionName(),
           digitrev_version());
  raise_error(DIGITREV_HOST_MISMATCH_ID, message);
}

static mxArray *filled(const digitrev_host_call *call, size_t index, mxArray *array) {
  const storage elements = storage_of(array);
  digitrev_host_error error;
  if (!digitrev_host_fill(call, index, elements.data, elements.imaginary, elements.bytes, &error)) {
    raise_error(error.identifier, error.message);
  }
  return array;
}

static mxArray *make_part(digitrev_host_call *call, size_t index, const mxArray *x);

// Calls subsref, which a class may overload.
static mxArray *indexed(digitrev_host_call *call, size_t subscripts, const mxArray *x) {
  mxArray *list = mxCreateCellMatrix(1, subscripts);
  for (size_t k = 0; k < subscripts; k++) mxSetCell(list, k, make_part(call, 2 + k, x));
  const char *fields[] = {"type", "subs"};
  mxArray *inputs[] = {(mxArray *)x, mxCreateStructMatrix(1, 1, 2, fields)}, *output = NULL;
  mxSetField(inputs[1], 0, "type", mxCreateString("()"));
  mxSetField(inputs[1], 0, "subs", list);
  mexCallMATLAB(1, &output, 2, inputs, "subsref");
  return output;
}

static mxArray *make_part(digitrev_host_call *call, size_t index, const mxArray *x) {
  digitrev_host_part part;
  digitrev_host_error error;
  if (!digitrev_host_plan(call, index, &part, &error)) raise_error(error.identifier, error.message);
  switch (part.way) {
    case DIGITREV_HOST_PERMUTED:
      fetch_elements(x, &call->arguments[0]);
      return filled(call, index, new_array_like(x));
    case DIGITREV_HOST_GENERATED:
      return filled(call, index, new_matrix(part.class_code, part.rows, part.columns));
    case DIGITREV_HOST_INDEXED: return indexed(call, part.subscripts, x);
    case DIGITREV_HOST_COLON: return mxCreateString(":");
    // Not mxDuplicateArray: Octave 7 must not be left to create an interleaved complex array.
    default: return call_host("deal", x);
  }
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  check_library();
  digitrev_host_call call = {.function = FUNCTION_CODE(FUNCTION),
                             .as_matlab = true,
                             .inputs = (size_t)nrhs,
                             .outputs = (size_t)nlhs};
  const mxArray *x = NULL;
  for (int k = 0; k < nrhs && k < DIGITREV_HOST_MAX_INPUTS; k++) {
    if (k == 0 && call.function <= DIGITREV_HOST_DIGITREV) {
      x = readable(prhs[k]);
      call.arguments[k] = describe_data(x);
    } else {
      call.arguments[k] = describe_parameter(prhs[k]);
    }
  }
  plhs[0] = make_part(&call, 0, x);
  if (nlhs > 1) plhs[1] = make_part(&call, 1, x);
}
