// digitrev: bit and digit reversal. Any thread may call any function at any time.
// Generated from src/ffi by `make headers`.

#ifndef DIGITREV_H
#define DIGITREV_H


#include <stddef.h>

// A result code. After any but `DIGITREV_OK` and `DIGITREV_PANIC`, nothing has been written.
typedef int digitrev_status;

// A numeric class.
typedef int digitrev_class;

// Success.
#define DIGITREV_OK 0

// A radix is less than 2.
#define DIGITREV_BAD_RADIX 1

// `n` is neither a power of the one radix nor the product of several.
#define DIGITREV_BAD_LENGTH 2

// A size does not fit in the address space.
#define DIGITREV_OVERFLOW 3

// A buffer is smaller than the array.
#define DIGITREV_SHORT_BUFFER 4

// The class cannot hold every result exactly.
#define DIGITREV_INEXACT 5

// A pointer is null although it has elements to point to.
#define DIGITREV_NULL_POINTER 6

// A pointer to numbers is not aligned for their type.
#define DIGITREV_MISALIGNED 7

// The source and the destination overlap.
#define DIGITREV_OVERLAP 8

// The class is unknown, or the element width is 0.
#define DIGITREV_BAD_TYPE 9

// A fault in the library was caught. The destination holds nothing of use.
#define DIGITREV_PANIC 10

// A value is negative, not whole, or too large for the digits.
#define DIGITREV_BAD_VALUE 11

// `double`
#define DIGITREV_DOUBLE 0

// `float`
#define DIGITREV_SINGLE 1

// `int8_t`
#define DIGITREV_INT8 2

// `uint8_t`
#define DIGITREV_UINT8 3

// `int16_t`
#define DIGITREV_INT16 4

// `uint16_t`
#define DIGITREV_UINT16 5

// `int32_t`
#define DIGITREV_INT32 6

// `uint32_t`
#define DIGITREV_UINT32 7

// `int64_t`
#define DIGITREV_INT64 8

// `uint64_t`
#define DIGITREV_UINT64 9

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The library's version, such as "1.2.3", in static storage.
const char *digitrev_version(void);

// What a result code means, in static storage. Never null.
const char *digitrev_message(digitrev_status status);

// Reverses the middle dimension of an `inner` by `n` by `outer` array of `width`-byte elements,
// whose first dimension is contiguous. The buffers may have any alignment.
//
// One radix is repeated until the product is `n`. Several must have the product `n`.
//
// # Safety
// Each pointer is null, or valid for the size that follows it. Every byte of the source array is
// read, an element's padding too.
digitrev_status digitrev_permute(const void *src,
                                 size_t src_bytes,
                                 void *dst,
                                 size_t dst_bytes,
                                 size_t width,
                                 size_t inner,
                                 size_t n,
                                 size_t outer,
                                 const size_t *radices,
                                 size_t radix_count);

// Writes `*start + rev(p)` for each `p` below `n`. `start` points to one value of the class
// `type`, and `dst` is aligned for it. The radices are as for `digitrev_permute`.
//
// # Safety
// Each pointer is null, or valid for its size.
digitrev_status digitrev_indices(void *dst,
                                 size_t dst_bytes,
                                 digitrev_class type,
                                 const void *start,
                                 size_t n,
                                 const size_t *radices,
                                 size_t radix_count);

// Sets `dst[k]` to `rev(src[k])` for `count` values of the class `type`, for which both buffers
// are aligned. The digits are those of the radices, taken `repeats` times over.
//
// After `DIGITREV_BAD_VALUE`, `*bad_index` is the index of the first such value, unless that
// pointer is null.
//
// # Safety
// Each pointer is null, or valid for its size.
digitrev_status digitrev_reverse_values(const void *src,
                                        size_t src_bytes,
                                        void *dst,
                                        size_t dst_bytes,
                                        digitrev_class type,
                                        size_t count,
                                        const size_t *radices,
                                        size_t radix_count,
                                        size_t repeats,
                                        size_t *bad_index);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* DIGITREV_H */
