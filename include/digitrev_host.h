// Private to digitrev's own gateways: this interface may change in any release.
// Generated from src/ffi by `make headers`.

#ifndef DIGITREV_HOST_H
#define DIGITREV_HOST_H


#include <stdbool.h>
#include <stdint.h>
#include "digitrev.h"

// Raise this with any change to this interface.
#define DIGITREV_HOST_REVISION 8

// No function takes more inputs.
#define DIGITREV_HOST_MAX_INPUTS 3

// A longer argument, other than X, is refused. Its data is not worth fetching.
#define DIGITREV_HOST_MAX_LIST 4096

// The functions. The gateways know each by this name, in capitals.
typedef enum {
  DIGITREV_HOST_FUNCTION_BITREVORDER,
  DIGITREV_HOST_FUNCTION_DIGITREVORDER,
  DIGITREV_HOST_FUNCTION_DIGITREV,
  DIGITREV_HOST_FUNCTION_DFP,
  DIGITREV_HOST_FUNCTION_VDRO,
  DIGITREV_HOST_FUNCTION_MKCAPF,
  DIGITREV_HOST_FUNCTION_MKFPERM,
  DIGITREV_HOST_FUNCTION_DIGITREVINT,
} digitrev_host_function;

// How a gateway makes an array.
typedef enum {
  // It need not.
  DIGITREV_HOST_UNUSED,
  // It is the data argument itself.
  DIGITREV_HOST_SAME,
  // Allocate an array like the data argument, and have it filled from that.
  DIGITREV_HOST_TRANSFORMED,
  // Allocate a real `rows` by `columns` array of `class_code`, and have it filled.
  DIGITREV_HOST_GENERATED,
  // Index the data argument, as the plan's `indexing` says.
  DIGITREV_HOST_INDEXED,
  // It is the subscript `:`.
  DIGITREV_HOST_COLON,
} digitrev_host_way;

// The elements of a dense array. A complex one has its two parts side by side.
typedef struct {
  void *data;
  size_t bytes;
} digitrev_host_elements;

// One argument. Unused fields are zero.
typedef struct {
  digitrev_class class_code;
  // For `DIGITREV_HOST_OTHER`, and for an object that the gateway has turned into its value.
  const char *class_name;
  bool is_complex;
  // Also if the gateway has written its elements out.
  bool is_sparse;
  const double *size;
  size_t ndims;
  // Whether its class may overload `size`, `numel` and the parentheses.
  bool is_object;
  // For an object: what `numel` returned (1 if it failed), then 1. That is a size too.
  double numel_by_one[2];
  // Bytes per element of `elements.data`.
  size_t width;
  // Those of real data may be left out, as they are not needed for a plan.
  digitrev_host_elements elements;
  // Whether it is a lazy row of doubles, which the next three describe.
  bool is_range;
  double first;
  double step;
  double last;
} digitrev_host_value;

// One call of a function.
typedef struct {
  digitrev_host_function function;
  // Whether to follow MATLAB's toolbox, and not Octave's.
  bool as_matlab;
  size_t inputs;
  size_t outputs;
  bool first_output_ignored;
  digitrev_host_value arguments[DIGITREV_HOST_MAX_INPUTS];
} digitrev_host_call;

// One array to make.
typedef struct {
  digitrev_host_way way;
  digitrev_class class_code;
  size_t rows;
  size_t columns;
  uint64_t opaque[14];
} digitrev_host_recipe;

// One use of the host's parentheses. There is none to make if `subscripts` is 0.
typedef struct {
  size_t subscripts;
  // Whether to catch an error, and report that there is no result.
  bool may_fail;
  // Whether the result of the step before is still the one to keep.
  bool is_probe;
  uint64_t opaque[264];
} digitrev_host_indexing;

// A call that has passed every rule.
typedef struct {
  digitrev_host_recipe result;
  digitrev_host_recipe index;
  // Set only for an indexed result.
  digitrev_host_indexing indexing;
} digitrev_host_plan;

// An error for the gateway to raise, once the library has returned.
typedef struct {
  char identifier[64];
  char message[512];
} digitrev_host_error;

// A class: dense logical.
#define DIGITREV_HOST_LOGICAL 100

// A class: dense char.
#define DIGITREV_HOST_CHAR 101

// A class: whatever only the host can index.
#define DIGITREV_HOST_OTHER 102

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The `DIGITREV_HOST_REVISION` that the library was built with.
int digitrev_host_revision(void);

// Whether that argument is the array to work on, and not a short parameter.
bool digitrev_host_is_data(digitrev_host_function function, size_t position);

// Checks a call. Returns true and sets `plan`, or returns false and sets `error`.
//
// # Safety
// The pointers in `call` are valid for their sizes, and `plan` is writable.
bool digitrev_host_check(const digitrev_host_call *call,
                         digitrev_host_plan *plan,
                         digitrev_host_error *error);

// Writes all of a transformed or generated array into the fresh memory `to`. Only a transformed
// one needs `from`. Returns true, or returns false and sets `error`.
//
// # Safety
// The library made `recipe`, and the pointers in `from` and `to` are valid for their sizes.
bool digitrev_host_fill(const digitrev_host_call *call,
                        const digitrev_host_recipe *recipe,
                        const digitrev_host_elements *from,
                        const digitrev_host_elements *to,
                        digitrev_host_error *error);

// Sets `recipe` to that of the subscript at a place below `indexing->subscripts`. Returns true, or
// returns false and sets `error`.
//
// # Safety
// The library made `indexing`.
bool digitrev_host_subscript(const digitrev_host_call *call,
                             const digitrev_host_indexing *indexing,
                             size_t place,
                             digitrev_host_recipe *recipe,
                             digitrev_host_error *error);

// Takes what indexing `x` gave, or null, and sets `indexing` to the next step. Returns true, or
// returns false and sets `error`.
//
// # Safety
// The library made `indexing`, and the pointers in `x` and `result` are valid for their sizes.
bool digitrev_host_review(const digitrev_host_call *call,
                          digitrev_host_indexing *indexing,
                          const digitrev_host_value *x,
                          const digitrev_host_value *result,
                          digitrev_host_error *error);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* DIGITREV_HOST_H */
