// Loads MEX files as MATLAB would, and gives them the kinds of array that only MATLAB has:
// host FOLDER EXTENSION FUNCTION...

#include <assert.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "libmex.h"
#include "system.h"

static const char *folder, *extension;
static void *file;
static mex_function *function;

// Clears the function in use, and loads this one unless it is null.
static void use(const char *name) {
  if (file) unload(file);
  assert(!library_is_loaded());
  file = NULL;
  if (!name) return;

  char path[1024];
  snprintf(path, sizeof path, "%s/%s.%s", folder, name, extension);
  assert((file = load(path)) && library_is_loaded());
  assert((function = (mex_function *)find(file, "mexFunction")));
  unsigned built_by, api;
  ((void (*)(unsigned *, unsigned *))find(file, "mexfilerequiredapiversion"))(&built_by, &api);
  assert(built_by == 0x2018a && api == 0x08000000);
}

static mxArray *scalar(double value) {
  mxArray *array = mxCreateUninitNumericMatrix(1, 1, mxDOUBLE_CLASS, mxREAL);
  memcpy(array->data, &value, sizeof value);
  return array;
}

static const char *attempt(mxArray **output, const mxArray *a, const mxArray *b, const mxArray *c) {
  return call_mex(function, output, !!a + !!b + !!c, (const mxArray *[]){a, b, c});
}

static mxArray *call(const mxArray *a, const mxArray *b, const mxArray *c) {
  mxArray *output;
  const char *error = attempt(&output, a, b, c);
  if (error) fprintf(stderr, "%s\n", error);
  assert(!error);
  return output;
}

static void expect_error(const mxArray *a, const mxArray *b, const char *expected) {
  mxArray *output;
  const char *error = attempt(&output, a, b, NULL);
  assert(error && strstr(error, expected) == error);
}

// `x` has two columns of 2^bits.
static void check_reversal(mxArray *x, int bits) {
  const size_t length = (size_t)1 << bits;
  for (size_t p = 0; p < 2 * length; p++) {
    for (int part = 0; part <= x->is_complex; part++) {
      const uint64_t scrambled = (2 * p + part + 1) * 0x9E3779B97F4A7C15u;
      const uint64_t bytes = scrambled ^ scrambled >> 32;
      memcpy(part_of(x, p, part), &bytes, x->part_bytes);
    }
  }
  const mxArray *y = call(x, scalar(2), NULL);
  assert(y->id == x->id && y->is_complex == x->is_complex &&
         !memcmp(y->dims, x->dims, sizeof x->dims));
  for (size_t p = 0; p < 2 * length; p++) {
    size_t source = p / length;
    for (int bit = 0; bit < bits; bit++) source = source << 1 | (p >> bit & 1);
    for (int part = 0; part <= x->is_complex; part++) {
      assert(!memcmp(part_of(y, p, part), part_of(x, source, part), x->part_bytes));
    }
  }
}

// MATLAB's indexing makes such an array real, so it is left to that.
static void check_zero_imaginary_parts(mxClassID id) {
  mxArray *x = mxCreateUninitNumericMatrix(1, 4, id, mxCOMPLEX);
  for (size_t k = 0; k < 8; k++) memset(part_of(x, k / 2, k % 2), k % 2 ? 0 : 1, x->part_bytes);
  call(x, scalar(2), NULL);
  assert(latest_subscript() && !memcmp(latest_subscript()->data, (double[]){1, 3, 2, 4}, 32));

  memset(part_of(x, 3, 1), 1, x->part_bytes);
  assert(call(x, scalar(2), NULL)->is_complex && !latest_subscript());
}

static void every_kind_of_array(void) {
  use("digitrev");
  enum { BITS = 12 };
  mwSize dims[] = {1 << BITS, 2};
  check_reversal(mxCreateCharArray(2, dims), BITS);
  check_reversal(mxCreateLogicalArray(2, dims), BITS);
  for (mxClassID id = mxDOUBLE_CLASS; id <= mxUINT64_CLASS; id++) {
    check_reversal(mxCreateUninitNumericArray(2, dims, id, mxREAL), BITS);
    check_reversal(mxCreateUninitNumericArray(2, dims, id, mxCOMPLEX), BITS);
    check_zero_imaginary_parts(id);
  }
  expect_error(mxCreateString("abc"), scalar(2),
               "digitrev:lengthMismatch digitrev: X has length 3");
}

// MATLAB cannot be timed here, and each call of its API has a cost.
static void few_calls_for_a_plain_vector(void) {
  enum { MOST = 20 };
  use("bitrevorder");
  size_t most = 0;
  for (mxClassID id = mxDOUBLE_CLASS; id <= mxUINT64_CLASS; id++) {
    const mxArray *x = mxCreateUninitNumericMatrix(256, 1, id, mxREAL);
    const size_t before = calls_of_libmx() + calls_of_libmex();
    call(x, NULL, NULL);
    const size_t made = calls_of_libmx() + calls_of_libmex() - before;
    if (made > most) most = made;
  }
  printf("bitrevorder on a real vector: %d calls of the API\n", (int)most);
  fflush(stdout);
  assert(most > 0 && most <= MOST);
}

static void text_arguments(void) {
  use("vdro");
  const mxArray *names[] = {mxCreateString("uint16"), new_string_object("uint16")};
  for (int k = 0; k < 2; k++) {
    const mxArray *v = call(scalar(4), scalar(2), names[k]);
    assert(v->id == mxUINT16_CLASS && !memcmp(v->data, (uint16_t[]){1, 3, 2, 4}, 8));
  }
  expect_error(scalar(4), new_string_object("two"), "digitrev:badRadix vdro: R is the text 'two'");
  mxArray *two_strings = new_string_object("two");
  two_strings->dims[1] = 2;
  expect_error(scalar(4), two_strings, "digitrev:badRadix vdro: R is a 1x2 string");
  expect_error(scalar(0x1p45), scalar(2), "digitrev:tooLarge");
}

static void each_file_is_its_own_function(char *names[]) {
  for (size_t k = 0; names[k]; k++) {
    char expected[64];
    snprintf(expected, sizeof expected, "MATLAB:minrhs %s: ", names[k]);
    use(names[k]);
    expect_error(NULL, NULL, expected);
  }
}

// Long enough for the library to start threads. Whatever it left on this thread would be run when
// the thread ends, with the library gone.
static void reloading_around_threads(void) {
  enum { BITS = 19 };
  for (int round = 0; round < 3; round++) {
    use("digitrevorder");
    check_reversal(mxCreateUninitNumericMatrix(1 << BITS, 2, mxDOUBLE_CLASS, mxREAL), BITS);
    expect_error(scalar(1), scalar(1), "signal:digitrevorder:MustBePosInteger");
  }
  use(NULL);
}

int main(int count, char *arguments[]) {
  assert(count > 3);
  folder = arguments[1];
  extension = arguments[2];
  every_kind_of_array();
  few_calls_for_a_plain_vector();
  text_arguments();
  each_file_is_its_own_function(arguments + 3);
  reloading_around_threads();
  on_a_new_thread(reloading_around_threads);
  printf("ok: the .%s files on the stand-in\n", extension);
  return 0;
}
