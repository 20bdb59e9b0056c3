// Calls to functions that a class may overload, and so may do anything.

#ifndef DIGITREV_METHODS_H
#define DIGITREV_METHODS_H

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/interpreter.h>
#include <octave/pt-eval.h>

// The first output, which is undefined if there is none, or if `may_fail` and there was an error.
inline octave_value call_method(octave::interpreter &interpreter, const char *name,
                                const octave_value_list &inputs, bool may_fail) {
  // The method would take our caller's `~` for its own.
  octave::tree_evaluator &evaluator = interpreter.get_evaluator();
  const octave::unwind_action restore(
      [&evaluator, targets = evaluator.lvalue_list()] { evaluator.set_lvalue_list(targets); });
  evaluator.set_lvalue_list(nullptr);
  try {
    const octave_value_list outputs = interpreter.feval(name, inputs, 1);
    return outputs.length() > 0 ? outputs(0) : octave_value();
  } catch (const octave::execution_exception &) {
    if (!may_fail) throw;
    interpreter.recover_from_exception();
    return octave_value();
  }
}

#endif
