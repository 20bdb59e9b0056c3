// Private to digitrev's own gateways: this interface may change in any release.
// Generated from src/ffi by `make headers`.

#ifndef DIGITREV_HOST_H
#define DIGITREV_HOST_H


#include <stdbool.h>
#include "digitrev.h"

// Raise this with any change to this interface.
#define DIGITREV_HOST_REVISION 1

// No function takes more inputs.
#define DIGITREV_HOST_MAX_INPUTS 3

// A longer argument, other than X, is refused. Its data is not worth fetching.
#define DIGITREV_HOST_MAX_LIST 4096

// The functions. Those up to `DIGITREV_HOST_DIGITREV` take an array X first.
typedef enum {
  DIGITREV_HOST_BITREVORDER,
  DIGITREV_HOST_DIGITREVORDER,
  DIGITREV_HOST_DIGITREV,
  DIGITREV_HOST_DFP,
  DIGITREV_HOST_VDRO,
  DIGITREV_HOST_MKCAPF,
  DIGITREV_HOST_MKFPERM,
} digitrev_host_function;

// How a gateway makes an array.
typedef enum {
  // Any cheap value will do.
  DIGITREV_HOST_UNUSED,
  // X itself.
  DIGITREV_HOST_SAME,
  // Allocate an array like X, and have it filled.
  DIGITREV_HOST_PERMUTED,
  // Allocate a real `rows` by `columns` array of `class_code`, and have it filled.
  DIGITREV_HOST_GENERATED,
  // Index X with parts 2 to `subscripts` + 1.
  DIGITREV_HOST_INDEXED,
  // The subscript `:`.
  DIGITREV_HOST_COLON,
} digitrev_host_way;

// One argument. Unused fields are zero.
typedef struct {
  digitrev_class class_code;
  // For `DIGITREV_HOST_OTHER`.
  const char *class_name;
  bool is_complex;
  const double *size;
  size_t ndims;
  // Bytes per element of `data`.
  size_t width;
  // A real X needs its data only for `digitrev_host_fill`.
  const void *data;
  // The imaginary parts, if they are not in `data`.
  const void *imaginary;
  // The size of `data`, and of `imaginary`.
  size_t bytes;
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

// One array of a result.
typedef struct {
  digitrev_host_way way;
  digitrev_class class_code;
  size_t rows;
  size_t columns;
  size_t subscripts;
} digitrev_host_part;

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

// Checks a call, and says how to make part `index` of its result: 0 and 1 are the outputs.
// Returns true and sets `part`, or returns false and sets `error`.
//
// # Safety
// The pointers in `call` are valid for their sizes.
bool digitrev_host_plan(const digitrev_host_call *call,
                        size_t index,
                        digitrev_host_part *part,
                        digitrev_host_error *error);

// Writes all of a permuted or generated part into fresh memory. `imaginary` is for an X that has
// such parts apart. Returns true, or returns false and sets `error`.
//
// # Safety
// The pointers in `call` are valid for their sizes, and the outputs for `bytes` each.
bool digitrev_host_fill(const digitrev_host_call *call,
                        size_t index,
                        void *data,
                        void *imaginary,
                        size_t bytes,
                        digitrev_host_error *error);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* DIGITREV_HOST_H */
