// The least that an OCT file can do for the same outputs: y = copy_only(x, ...) copies a double
// array into unzeroed memory, and a second output is as many real doubles again.

#include <cstring>

#include "arrays.h"

template <typename A> static A copied(const void *from, const dim_vector &dims) {
  A array = uninitialised(static_cast<A *>(nullptr), dims);
  std::memcpy(static_cast<void *>(array.fortran_vec()), from, array.byte_size());
  return array;
}

template <typename A> static octave_value_list copies(const A &x, int outputs) {
  if (outputs < 2) return ovl(copied<A>(x.data(), x.dims()));
  return ovl(copied<A>(x.data(), x.dims()), copied<NDArray>(x.data(), x.dims()));
}

DEFUN_DLD(copy_only, inputs, outputs, "") {
  return inputs(0).iscomplex() ? copies(inputs(0).complex_array_value(), outputs)
                               : copies(inputs(0).array_value(), outputs);
}
