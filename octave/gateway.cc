// The OCT gateway: hands each call to the library, and makes the arrays that it asks for.

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/interpreter.h>
#include <octave/oct-lvalue.h>
#include <octave/pt-eval.h>

#include <new>
#include <type_traits>

#include "argument.h"
#include "arrays.h"
#include "digitrev_help.h"
#include "digitrev_mismatch.h"

namespace {

// Whether the call is `[~, i] = ...`. The list of targets stays in place while a compiled function
// runs, so it is not ours if someone else's OCT or MEX file called us.
bool is_first_output_ignored(octave::tree_evaluator &evaluator) {
  const auto *targets = evaluator.lvalue_list();
  if (!targets || targets->size() != 2 || !targets->front().is_black_hole()) return false;
  const octave_function *caller = evaluator.caller_function();
  return !caller || !(caller->is_dld_function() || caller->is_mex_function());
}

class call {
 public:
  call(digitrev_host_function function, const octave_value_list &inputs, int outputs,
       bool first_output_ignored)
      : m_inputs(inputs) {
    m_call.function = function;
    m_call.inputs = inputs.length();
    m_call.outputs = outputs;
    m_call.first_output_ignored = first_output_ignored;
    for (int k = 0; k < inputs.length() && k < DIGITREV_HOST_MAX_INPUTS; k++) {
      if (k == 0 && function <= DIGITREV_HOST_DIGITREV) {
        m_arguments[k].describe_data(inputs(k), m_call.arguments[k]);
      } else {
        m_arguments[k].describe_parameter(inputs(k), m_call.arguments[k]);
      }
    }
  }

  octave_value make_part(size_t index) {
    digitrev_host_part part;
    check(digitrev_host_plan(&m_call, index, &part, &m_error));
    digitrev_host_value &x = m_call.arguments[0];
    switch (part.way) {
      case DIGITREV_HOST_PERMUTED:
        m_arguments[0].fetch(m_inputs(0), x);
        return filled(index, x.class_code, x.is_complex, m_inputs(0).dims());
      case DIGITREV_HOST_GENERATED:
        return filled(index, part.class_code, false, dim_vector(part.rows, part.columns));
      case DIGITREV_HOST_INDEXED: return indexed(part.subscripts);
      case DIGITREV_HOST_COLON: return ":";
      default: return m_inputs(0);
    }
  }

 private:
  // Octave's errors are exceptions, so they are raised here, with no frame of the library live.
  void check(bool succeeded) const {
    if (!succeeded) error_with_id(m_error.identifier, "%s", m_error.message);
  }

  octave_value filled(size_t index, digitrev_class code, bool complex, const dim_vector &dims) {
    return with_array_type(code, complex, [&](auto tag) {
      using A = typename decltype(tag)::type;
      A array = uninitialised(static_cast<A *>(nullptr), dims);
      check(digitrev_host_fill(&m_call, index, array.fortran_vec(), nullptr, array.byte_size(),
                               &m_error));
      if constexpr (std::is_same_v<A, charNDArray>) {
        return octave_value(array, m_inputs(0).is_dq_string() ? '"' : '\'');
      } else {
        return octave_value(array);
      }
    });
  }

  // Calls subsref, which a class may overload.
  octave_value indexed(size_t subscripts) {
    Cell list(1, subscripts);
    for (size_t k = 0; k < subscripts; k++) list(k) = make_part(2 + k);
    octave_scalar_map reference;
    reference.assign("type", "()");
    reference.assign("subs", list);
    const octave_value_list result = octave::feval("subsref", ovl(m_inputs(0), reference), 1);
    return result.length() > 0 ? result(0) : octave_value();
  }

  const octave_value_list &m_inputs;
  argument m_arguments[DIGITREV_HOST_MAX_INPUTS];
  digitrev_host_call m_call{};
  digitrev_host_error m_error;
};

octave_value_list run(digitrev_host_function function, const char *name,
                      octave::interpreter &interpreter, const octave_value_list &inputs,
                      int outputs) {
  if (digitrev_host_revision() != DIGITREV_HOST_REVISION) {
    error_with_id(DIGITREV_HOST_MISMATCH_ID, DIGITREV_HOST_MISMATCH_FORMAT, name,
                  digitrev_version());
  }
  octave::tree_evaluator &evaluator = interpreter.get_evaluator();
  const bool ignored = outputs == 2 && is_first_output_ignored(evaluator);
  // An object's `size` or `subsref` would take our `~` for its own.
  const octave::unwind_action restore(
      [&evaluator, targets = evaluator.lvalue_list()] { evaluator.set_lvalue_list(targets); });
  evaluator.set_lvalue_list(nullptr);

  try {
    call current(function, inputs, outputs, ignored);
    const octave_value first = current.make_part(0);
    return outputs < 2 ? ovl(first) : ovl(first, current.make_part(1));
  } catch (const std::bad_alloc &) {
    // Left as it is, this would pass the catch string of `eval`, and end a script.
    error_with_id("Octave:bad-alloc", "%s: out of memory", name);
  }
}

}  // namespace

#define DEFINE(name, CODE) \
  DEFMETHOD_DLD(name, interpreter, inputs, outputs, name##_help) { \
    return run(DIGITREV_HOST_##CODE, #name, interpreter, inputs, outputs); \
  }

DEFINE(bitrevorder, BITREVORDER)
DEFINE(digitrevorder, DIGITREVORDER)
DEFINE(digitrev, DIGITREV)
DEFINE(dfp, DFP)
DEFINE(vdro, VDRO)
DEFINE(mkCAPF, MKCAPF)
DEFINE(mkFPerm, MKFPERM)
