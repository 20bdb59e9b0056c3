// The entry point of each MEX file. The build defines FUNCTION as its name in capitals.

#include <stdio.h>
#include <string.h>

#include "digitrev_mismatch.h"
#include "gateway.h"

#define JOIN(a, b) a##b
#define FUNCTION_CODE(name) JOIN(DIGITREV_HOST_FUNCTION_, name)

// Jumps back to the host, so no frame of the library may be live.
static void raise_error(const char *identifier, const char *message) {
#ifdef HAVE_OCTAVE
  // Octave puts the function's name in front by itself.
  message = strchr(message, ':') + 2;
#endif
  mexErrMsgIdAndTxt(identifier, "%s", message);
}

static void check(bool succeeded, const digitrev_host_error *error) {
  if (!succeeded) raise_error(error->identifier, error->message);
}

static void check_library(void) {
  if (digitrev_host_revision() == DIGITREV_HOST_REVISION) return;
  char message[256];
  snprintf(message, sizeof message, DIGITREV_HOST_MISMATCH_FORMAT, mexFunctionName(),
           digitrev_version());
  raise_error(DIGITREV_HOST_MISMATCH_ID, message);
}

// A call that has been described, and its data argument if it has one.
typedef struct {
  digitrev_host_call call;
  known_array arguments[DIGITREV_HOST_MAX_INPUTS];
  const known_array *x;
  const digitrev_host_value *described_x;
} request;

static mxArray *filled(const request *asked, const digitrev_host_recipe *recipe,
                       const digitrev_host_elements *from, known_array fresh) {
  const digitrev_host_elements to = elements_of(&fresh);
  digitrev_host_error error;
  check(digitrev_host_fill(&asked->call, recipe, from, &to, &error), &error);
  return (mxArray *)fresh.array;
}

static mxArray *made(const request *asked, const digitrev_host_recipe *recipe) {
  switch (recipe->way) {
    case DIGITREV_HOST_TRANSFORMED: {
      const digitrev_host_elements described = asked->described_x->elements;
      const digitrev_host_elements from = described.data ? described : elements_of(asked->x);
      return filled(asked, recipe, &from, new_array_like(asked->x));
    }
    case DIGITREV_HOST_GENERATED:
      return filled(asked, recipe, NULL,
                    new_matrix(recipe->class_code, recipe->rows, recipe->columns));
    case DIGITREV_HOST_COLON: return mxCreateString(":");
    // Not mxDuplicateArray: Octave 7 must not be left to create an interleaved complex array.
    default: return call_host("deal", asked->x->array);
  }
}

// Calls subsref, which a class may overload.
static mxArray *indexed_once(const request *asked, const digitrev_host_indexing *indexing) {
  mxArray *list = mxCreateCellMatrix(1, indexing->subscripts);
  for (size_t k = 0; k < indexing->subscripts; k++) {
    digitrev_host_recipe subscript;
    digitrev_host_error error;
    check(digitrev_host_subscript(&asked->call, indexing, k, &subscript, &error), &error);
    mxSetCell(list, k, made(asked, &subscript));
  }
  const char *fields[] = {"type", "subs"};
  mxArray *inputs[] = {(mxArray *)asked->x->array, mxCreateStructMatrix(1, 1, 2, fields)},
          *output = NULL;
  mxSetField(inputs[1], 0, "type", mxCreateString("()"));
  mxSetField(inputs[1], 0, "subs", list);
  if (indexing->may_fail) return try_host("subsref", 2, inputs);
  mexCallMATLAB(1, &output, 2, inputs, "subsref");
  return output;
}

static mxArray *indexed(const request *asked, digitrev_host_indexing *indexing) {
  mxArray *kept = NULL;
  while (indexing->subscripts > 0) {
    mxArray *result = indexed_once(asked, indexing);
    if (!indexing->is_probe) kept = result;
    known_array facts;
    digitrev_host_value described;
    if (result) {
      facts = known(result);
      described = describe_shape(&facts);
    }
    digitrev_host_error error;
    const digitrev_host_value *y = result ? &described : NULL;
    check(digitrev_host_review(&asked->call, indexing, asked->described_x, y, &error), &error);
  }
  return kept;
}

void mexFunction(int nlhs, mxArray *plhs[], int nrhs, const mxArray *prhs[]) {
  check_library();
  request asked = {.call = {.function = FUNCTION_CODE(FUNCTION),
                            .as_matlab = true,
                            .inputs = (size_t)nrhs,
                            .outputs = (size_t)nlhs}};
  for (size_t k = 0; k < asked.call.inputs && k < DIGITREV_HOST_MAX_INPUTS; k++) {
    asked.arguments[k] = known(prhs[k]);
    if (digitrev_host_is_data(asked.call.function, k)) {
      asked.call.arguments[k] = describe_data(&asked.arguments[k]);
      asked.x = &asked.arguments[k];
      asked.described_x = &asked.call.arguments[k];
    } else {
      asked.call.arguments[k] = describe_parameter(&asked.arguments[k]);
    }
  }
  digitrev_host_plan plan;
  digitrev_host_error error;
  check(digitrev_host_check(&asked.call, &plan, &error), &error);
  const bool is_indexed = plan.result.way == DIGITREV_HOST_INDEXED;
  plhs[0] = is_indexed ? indexed(&asked, &plan.indexing) : made(&asked, &plan.result);
  if (nlhs > 1) plhs[1] = made(&asked, &plan.index);
}
