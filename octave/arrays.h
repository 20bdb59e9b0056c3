// Octave's dense array types: choosing one by class, and allocating one without zeroing it.

#ifndef DIGITREV_ARRAYS_H
#define DIGITREV_ARRAYS_H

#include <octave/oct.h>
#include <octave/version.h>

#include <memory>

#include "digitrev_host.h"

template <typename A> struct array_type { using type = A; };

// Sparse arrays report the builtin type of their elements, so rule them out first.
inline digitrev_class class_of(const octave_value &value) {
  switch (value.builtin_type()) {
    case btyp_double:
    case btyp_complex: return DIGITREV_DOUBLE;
    case btyp_float:
    case btyp_float_complex: return DIGITREV_SINGLE;
    case btyp_int8: return DIGITREV_INT8;
    case btyp_uint8: return DIGITREV_UINT8;
    case btyp_int16: return DIGITREV_INT16;
    case btyp_uint16: return DIGITREV_UINT16;
    case btyp_int32: return DIGITREV_INT32;
    case btyp_uint32: return DIGITREV_UINT32;
    case btyp_int64: return DIGITREV_INT64;
    case btyp_uint64: return DIGITREV_UINT64;
    case btyp_bool: return DIGITREV_HOST_LOGICAL;
    case btyp_char: return DIGITREV_HOST_CHAR;
    default: return DIGITREV_HOST_OTHER;
  }
}

// Calls `action` with the array_type of a dense class.
template <typename Action> auto with_array_type(digitrev_class code, bool complex, Action action) {
  switch (code) {
    case DIGITREV_DOUBLE:
      return complex ? action(array_type<ComplexNDArray>()) : action(array_type<NDArray>());
    case DIGITREV_SINGLE:
      return complex ? action(array_type<FloatComplexNDArray>())
                     : action(array_type<FloatNDArray>());
    case DIGITREV_INT8: return action(array_type<int8NDArray>());
    case DIGITREV_UINT8: return action(array_type<uint8NDArray>());
    case DIGITREV_INT16: return action(array_type<int16NDArray>());
    case DIGITREV_UINT16: return action(array_type<uint16NDArray>());
    case DIGITREV_INT32: return action(array_type<int32NDArray>());
    case DIGITREV_UINT32: return action(array_type<uint32NDArray>());
    case DIGITREV_INT64: return action(array_type<int64NDArray>());
    case DIGITREV_UINT64: return action(array_type<uint64NDArray>());
    case DIGITREV_HOST_LOGICAL: return action(array_type<boolNDArray>());
    default: return action(array_type<charNDArray>());
  }
}

#if OCTAVE_MAJOR_VERSION >= 7
// An array whose elements are not zeroed, as Octave's constructors would have them. It frees them
// with its own allocator, whose type varies between builds of Octave. The null pointer names both.
template <typename T, typename Allocator>
Array<T, Allocator> uninitialised(const Array<T, Allocator> *, const dim_vector &dims) {
  Allocator allocator;
  T *elements = std::allocator_traits<Allocator>::allocate(allocator, dims.safe_numel());
  return Array<T, Allocator>(elements, dims, allocator);
}
#else
// Octave 6 cannot adopt elements from elsewhere.
template <typename T> Array<T> uninitialised(const Array<T> *, const dim_vector &dims) {
  return Array<T>(dims);
}
#endif

#endif
