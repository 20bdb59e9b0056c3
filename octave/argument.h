// Describes one of Octave's arguments to the library.

#ifndef DIGITREV_ARGUMENT_H
#define DIGITREV_ARGUMENT_H

#include <octave/oct.h>
#include <octave/version.h>

#include <algorithm>
#include <any>
#include <optional>
#include <string>
#include <vector>

#include "arrays.h"
#include "methods.h"

// Owns what the pointers of a digitrev_host_value point to.
class argument {
 public:
  // The array to work on. Its elements wait for `elements`, as a range may never need any.
  void describe_data(octave::interpreter &interpreter, const octave_value &x,
                     digitrev_host_value &out) {
    describe(x, x.issparse() ? DIGITREV_HOST_OTHER : class_of(x), out);
    if (out.class_code == DIGITREV_HOST_OTHER) {
      if (x.isobject() || x.is_classdef_object() || x.isjava()) ask_for_size(interpreter, x, out);
    } else if (x.is_range()) {
      const auto range = x.range_value();
      out.is_range = true;
      out.first = range.base();
#if OCTAVE_MAJOR_VERSION >= 7
      out.step = range.increment();
      out.last = range.final_value();
#else
      out.step = range.inc();
      out.last = range.numel() > 0 ? range.elem(range.numel() - 1) : range.base();
#endif
    }
  }

  void describe_parameter(const octave_value &value, digitrev_host_value &out) {
    describe(value, class_of(value), out);
    const double count = out.ndims == 2 ? out.size[0] * out.size[1] : 0;
    if (out.class_code != DIGITREV_HOST_OTHER && count > 0 && count <= DIGITREV_HOST_MAX_LIST) {
      out.elements = elements(value, out);
    }
  }

  // Shares the elements of a full array, and writes out those of any other.
  digitrev_host_elements elements(const octave_value &value, const digitrev_host_value &described) {
    const void *data = nullptr;
    if (value.is_matrix_type() && !value.issparse()) {
      data = value.internal_rep()->mex_get_data();
    } else if (described.class_code == DIGITREV_DOUBLE && value.is_real_scalar()) {
      data = &(m_scalar = value.double_value());
    }
    if (!data) {
      data = with_array_type(described.class_code, described.is_complex, [&](auto tag) {
        using A = typename decltype(tag)::type;
        const A &array = m_elements.emplace<A>(octave_value_extract<A>(value));
        return static_cast<const void *>(array.data());
      });
    }
    return {const_cast<void *>(data), described.width * dims().numel()};
  }

  const dim_vector &dims() const { return *m_dims; }

 private:
  void describe(const octave_value &value, digitrev_class code, digitrev_host_value &out) {
    const dim_vector &dims = m_dims.emplace(value.dims());
    double *size = room_for_size(dims.ndims(), out);
    for (int k = 0; k < dims.ndims(); k++) size[k] = static_cast<double>(dims(k));
    out.class_code = code;
    out.is_complex = value.iscomplex();
    out.is_sparse = value.issparse();
    if (code == DIGITREV_HOST_OTHER) {
      m_class_name = value.class_name();
      out.class_name = m_class_name.c_str();
    } else {
      out.width = with_array_type(code, out.is_complex, [](auto tag) {
        return sizeof(typename decltype(tag)::type::element_type);
      });
    }
  }

  // An object's own idea of its size is the one that counts.
  void ask_for_size(octave::interpreter &interpreter, const octave_value &object,
                    digitrev_host_value &out) {
    const auto ask = [&](const char *name, bool may_fail) {
      const octave_value answer = call_method(interpreter, name, ovl(object), may_fail);
      return answer.isnumeric() && answer.isreal() ? answer.array_value() : NDArray();
    };
    const NDArray size = ask("size", false), numel = ask("numel", true);
    std::copy_n(size.data(), size.numel(), room_for_size(size.numel(), out));
    out.is_object = true;
    out.numel_by_one[0] = numel.numel() == 1 ? numel(0) : 1;
    out.numel_by_one[1] = 1;
  }

  double *room_for_size(size_t ndims, digitrev_host_value &out) {
    if (ndims > 2) m_long_size.resize(ndims);
    double *room = ndims > 2 ? m_long_size.data() : m_short_size;
    out.size = room;
    out.ndims = ndims;
    return room;
  }

  // Allocating is most of the work in a short call, and none of these does so until it is used.
  std::optional<dim_vector> m_dims;
  double m_scalar;
  double m_short_size[2];
  std::vector<double> m_long_size;
  std::string m_class_name;
  std::any m_elements;
};

#endif
