// The OCT gateway: hands each call to the library, and makes the arrays that it asks for.

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/interpreter.h>
#include <octave/oct-lvalue.h>
#include <octave/pt-eval.h>

#include <new>
#include <string>
#include <type_traits>

#include "argument.h"
#include "arrays.h"
#include "digitrev_mismatch.h"

namespace {

// Whether the call is `[~, i] = ...`. The list of targets stays in place while a compiled or an
// anonymous function runs, so it is not ours if one of those called us: `cellfun` would collect the
// result that we left out.
bool is_first_output_ignored(octave::tree_evaluator &evaluator) {
  const auto *targets = evaluator.lvalue_list();
  if (!targets || targets->size() != 2 || !targets->front().is_black_hole()) return false;
  const octave_function *caller = evaluator.caller_function();
  if (!caller || caller->is_user_code()) return !caller || !caller->is_anonymous_function();
  // These run statements, as user code does.
  const std::string name = caller->name();
  return name == "eval" || name == "evalc" || name == "evalin";
}

class call {
 public:
  call(octave::interpreter &interpreter, digitrev_host_function function,
       const octave_value_list &inputs, int outputs, bool first_output_ignored)
      : m_interpreter(interpreter), m_inputs(inputs) {
    m_call.function = function;
    m_call.inputs = inputs.length();
    m_call.outputs = outputs;
    m_call.first_output_ignored = first_output_ignored;
    for (size_t k = 0; k < m_call.inputs && k < DIGITREV_HOST_MAX_INPUTS; k++) {
      if (digitrev_host_is_data(function, k)) {
        m_data = k;
        m_arguments[k].describe_data(interpreter, inputs(k), m_call.arguments[k]);
      } else {
        m_arguments[k].describe_parameter(inputs(k), m_call.arguments[k]);
      }
    }
    check(digitrev_host_check(&m_call, &m_plan, &m_error));
  }

  octave_value_list outputs() {
    octave_value_list list(m_call.outputs < 2 ? 1 : 2);
    list(0) = made(m_plan.result);
    if (m_call.outputs == 2) list(1) = made(m_plan.index);
    return list;
  }

 private:
  // Octave's errors are exceptions, so they are raised here, with no frame of the library live.
  void check(bool succeeded) const {
    if (!succeeded) error_with_id(m_error.identifier, "%s", m_error.message);
  }

  const octave_value &x() const { return m_inputs(m_data); }

  octave_value made(const digitrev_host_recipe &recipe) {
    switch (recipe.way) {
      case DIGITREV_HOST_TRANSFORMED: {
        const digitrev_host_value &like = m_call.arguments[m_data];
        const digitrev_host_elements from = m_arguments[m_data].elements(x(), like);
        return filled(recipe, &from, like.class_code, like.is_complex, m_arguments[m_data].dims());
      }
      case DIGITREV_HOST_GENERATED:
        return filled(recipe, nullptr, recipe.class_code, false,
                      dim_vector(recipe.rows, recipe.columns));
      case DIGITREV_HOST_INDEXED: return indexed(m_plan.indexing);
      case DIGITREV_HOST_COLON: return ":";
      case DIGITREV_HOST_SAME: return x();
      // Undefined, so that any use of it is an error.
      default: return octave_value();
    }
  }

  octave_value filled(const digitrev_host_recipe &recipe, const digitrev_host_elements *from,
                      digitrev_class code, bool complex, const dim_vector &dims) {
    return with_array_type(code, complex, [&](auto tag) {
      using A = typename decltype(tag)::type;
      A array = uninitialised(static_cast<A *>(nullptr), dims);
      const digitrev_host_elements to = {array.fortran_vec(), array.byte_size()};
      check(digitrev_host_fill(&m_call, &recipe, from, &to, &m_error));
      if constexpr (std::is_same_v<A, charNDArray>) {
        return octave_value(array, x().is_dq_string() ? '"' : '\'');
      } else {
        return octave_value(array);
      }
    });
  }

  octave_value indexed(digitrev_host_indexing &indexing) {
    octave_value kept;
    while (indexing.subscripts > 0) {
      const octave_value result = indexed_once(indexing);
      if (!indexing.is_probe) kept = result;
      argument owner;
      digitrev_host_value described{};
      if (result.is_defined()) owner.describe_data(m_interpreter, result, described);
      check(digitrev_host_review(&m_call, &indexing, &m_call.arguments[m_data],
                                 result.is_defined() ? &described : nullptr, &m_error));
    }
    return kept;
  }

  octave_value indexed_once(const digitrev_host_indexing &indexing) {
    Cell list(1, indexing.subscripts);
    for (size_t k = 0; k < indexing.subscripts; k++) {
      digitrev_host_recipe subscript;
      check(digitrev_host_subscript(&m_call, &indexing, k, &subscript, &m_error));
      list(k) = made(subscript);
    }
    octave_scalar_map reference;
    reference.assign("type", "()");
    reference.assign("subs", list);
    return call_method(m_interpreter, "subsref", ovl(x(), reference), indexing.may_fail);
  }

  octave::interpreter &m_interpreter;
  const octave_value_list &m_inputs;
  size_t m_data = 0;
  argument m_arguments[DIGITREV_HOST_MAX_INPUTS];
  digitrev_host_call m_call{};
  digitrev_host_plan m_plan;
  digitrev_host_error m_error;
};

octave_value_list run(digitrev_host_function function, const char *name,
                      octave::interpreter &interpreter, const octave_value_list &inputs,
                      int outputs) {
  if (digitrev_host_revision() != DIGITREV_HOST_REVISION) {
    error_with_id(DIGITREV_HOST_MISMATCH_ID, DIGITREV_HOST_MISMATCH_FORMAT, name,
                  digitrev_version());
  }
  const bool ignored = outputs == 2 && is_first_output_ignored(interpreter.get_evaluator());
  try {
    return call(interpreter, function, inputs, outputs, ignored).outputs();
  } catch (const std::bad_alloc &) {
    // Left as it is, this would pass the catch string of `eval`, and end a script.
    error_with_id("Octave:bad-alloc", "%s: out of memory", name);
  }
}

}  // namespace

#define DEFINE(name, NAME, help) \
  DEFMETHOD_DLD(name, interpreter, inputs, outputs, help) { \
    return run(DIGITREV_HOST_FUNCTION_##NAME, #name, interpreter, inputs, outputs); \
  }

// help.awk writes a DEFINE for each file in matlab/functions.
#include "digitrev_help.h"
