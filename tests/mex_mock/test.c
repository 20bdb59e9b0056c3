// The MEX gateway on the kinds of array that only MATLAB has. Built for `digitrev` and for `vdro`.

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "mock.h"

static mxArray *scalar(double value) {
  mxArray *array = mxCreateUninitNumericMatrix(1, 1, mxDOUBLE_CLASS, mxREAL);
  memcpy(array->data, &value, sizeof value);
  return array;
}

static mxArray *call(const mxArray *first, const mxArray *second, const mxArray *third) {
  mxArray *output = NULL;
  mexFunction(0, &output, third ? 3 : 2, (const mxArray *[]){first, second, third});
  return output;
}

static void expect_error(const mxArray *first, const mxArray *second, const char *expected) {
  if (!setjmp(mock_prompt)) {
    call(first, second, NULL);
    assert(!"an error");
  }
  assert(strstr(mock_error, expected) == mock_error);
}

#ifdef TEST_VDRO
static void run(void) {
  const mxArray *names[] = {mxCreateString("uint16"), mock_string("uint16")};
  for (int k = 0; k < 2; k++) {
    const mxArray *v = call(scalar(4), scalar(2), names[k]);
    assert(v->id == mxUINT16_CLASS && !memcmp(v->data, (uint16_t[]){1, 3, 2, 4}, 8));
  }
  expect_error(scalar(4), mock_string("two"), "digitrev:badRadix vdro: R is the text 'two', but");
}
#else
enum { LENGTH = 4096, BITS = 12 };

static void check_reversal(mxArray *x) {
  for (size_t p = 0; p < 2 * LENGTH; p++) {
    for (int part = 0; part <= x->is_complex; part++) {
      for (size_t k = 0; k < x->part_bytes; k++) mock_part(x, p, part)[k] = (unsigned char)rand();
    }
  }
  const mxArray *y = call(x, scalar(2), NULL);
  assert(y->id == x->id && y->is_complex == x->is_complex &&
         !memcmp(y->dims, x->dims, sizeof x->dims));
  for (size_t p = 0; p < 2 * LENGTH; p++) {
    size_t source = p / LENGTH;
    for (int bit = 0; bit < BITS; bit++) source = source << 1 | (p >> bit & 1);
    for (int part = 0; part <= x->is_complex; part++) {
      assert(!memcmp(mock_part(y, p, part), mock_part(x, source, part), x->part_bytes));
    }
  }
}

// MATLAB's indexing makes such an array real, so it is left to that.
static void check_zero_imaginary_parts(mxClassID id) {
  mxArray *x = mxCreateUninitNumericMatrix(1, 4, id, mxCOMPLEX);
  for (size_t k = 0; k < 8; k++) memset(mock_part(x, k / 2, k % 2), k % 2 ? 0 : 1, x->part_bytes);
  mock_subscript = NULL;
  call(x, scalar(2), NULL);
  assert(mock_subscript && !memcmp(mock_subscript->data, (double[]){1, 3, 2, 4}, 32));

  memset(mock_part(x, 3, 1), 1, x->part_bytes);
  assert(call(x, scalar(2), NULL)->is_complex);
}

static void run(void) {
  mwSize dims[] = {LENGTH, 2};
  check_reversal(mxCreateCharArray(2, dims));
  check_reversal(mxCreateLogicalArray(2, dims));
  for (mxClassID id = mxDOUBLE_CLASS; id <= mxUINT64_CLASS; id++) {
    check_reversal(mxCreateUninitNumericArray(2, dims, id, mxREAL));
    check_reversal(mxCreateUninitNumericArray(2, dims, id, mxCOMPLEX));
    check_zero_imaginary_parts(id);
  }
  expect_error(mxCreateString("abc"), scalar(2),
               "digitrev:lengthMismatch digitrev: X has length 3");
}
#endif

int main(void) {
  if (setjmp(mock_prompt)) {
    puts(mock_error);
    return 1;
  }
  run();
  return 0;
}
