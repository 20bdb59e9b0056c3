// The stand-in's interpreter: it can only make text of a string, and pretend to index.

#include <assert.h>
#include <setjmp.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "libmex.h"

static jmp_buf prompt;
static char error[1024];
static const mxArray *subscript;
static size_t calls;

size_t calls_of_libmex(void) { return calls; }

const char *call_mex(mex_function *function, mxArray **output, int nrhs, const mxArray *prhs[]) {
  subscript = NULL;
  if (setjmp(prompt)) return error;
  function(0, output, nrhs, prhs);
  return NULL;
}

const mxArray *latest_subscript(void) { return subscript; }

int mexCallMATLAB(int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[], const char *function) {
  calls++;
  assert(nlhs == 1 && !strcmp(function, nrhs == 1 ? "char" : "subsref"));
  if (nrhs == 2) subscript = prhs[1]->inside->inside;
  plhs[0] = nrhs == 2 ? prhs[0] : prhs[0]->inside;
  return 0;
}

mxArray *mexCallMATLABWithTrap(int nlhs, mxArray *plhs[], int nrhs, mxArray *prhs[],
                               const char *function) {
  mexCallMATLAB(nlhs, plhs, nrhs, prhs, function);
  return NULL;
}

void mexErrMsgIdAndTxt(const char *identifier, const char *format, ...) {
  va_list values;
  va_start(values, format);
  const int used = sprintf(error, "%s ", identifier);
  vsnprintf(error + used, sizeof error - used, format, values);
  va_end(values);
  longjmp(prompt, 1);
}

const char *mexFunctionName(void) { return calls++, "stand-in"; }
