// Gives a drop-in the rank of signal's function, and no more.
//
// An autoload keeps it ahead of a later `pkg load signal`, but outranks the user's own files too.
// So the drop-in passes the call on to such a file, its *rival*. Commands that take the name reach
// our autoloaded function, and what they did to that is then done to the rival.

#ifndef DIGITREV_PRECEDENCE_H
#define DIGITREV_PRECEDENCE_H

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/file-stat.h>
#include <octave/input.h>
#include <octave/interpreter.h>
#include <octave/parse.h>
#include <octave/pt-eval.h>
#include <octave/stack-frame.h>

#include <optional>
#include <string>

#include "rivals.h"

class precedence {
 public:
  explicit precedence(const std::string &name) : m_name(name), m_alias("__users_" + name + "__") {}

  // The rival's outputs, if there is one to take this call.
  std::optional<octave_value_list> pass_on(octave::interpreter &interpreter,
                                           const octave_value_list &inputs, int outputs) {
    const octave_function &called = *interpreter.get_evaluator().current_function();
    if (is_as_surveyed(called)) {
      // `restoredefaultpath` is the one change of the path that has nothing checked again.
      if (m_was_on_path && !is_on_path(interpreter)) return call_anew(interpreter, inputs, outputs);
      if (m_rival_file.empty()) return {};
    }

    // A handle holds a function of its own, which Octave never checks, and may outlive our folder.
    octave::symbol_table &symbols = interpreter.get_symbol_table();
    const octave_value autoloaded = symbols.find_autoload(m_name);
    if (!autoloaded.is_defined()) return {};
    octave_function &ours = *autoloaded.function_value();
    if (!is_as_surveyed(ours)) survey(interpreter, ours, called);
    if (m_rival_file.empty() || (&called != &ours && is_wrapped(interpreter, called))) return {};

    const octave_value rival = loaded(symbols);
    octave_function &theirs = *rival.function_value();
    // `mlock` acts on theirs, and `munlock`, `mislocked` and `clear` on ours.
    copy_lock(ours, theirs);
    const octave::unwind_action share_lock([&] { copy_lock(theirs, ours); });
    return interpreter.feval(rival, inputs, outputs);
  }

 private:
  // Octave checks a function again after a prompt or a change of the path, and after `cd` too if
  // it is relative. Until then nothing has changed, and asking the path would double our cost.
  bool is_as_surveyed(const octave_function &function) const {
    return &function == m_surveyed && function.time_checked() == m_checked;
  }

  // By the package in our folder, as there are few of those to search.
  bool is_on_path(octave::interpreter &interpreter) const {
    return interpreter.get_load_path().find_package(m_package);
  }

  octave_value_list call_anew(octave::interpreter &interpreter, const octave_value_list &inputs,
                              int outputs) {
    m_surveyed = nullptr;
    interpreter.feval("rehash");
    const octave_value found = interpreter.get_symbol_table().find_function(m_name, inputs);
    if (!found.is_defined()) {
      error_with_id("Octave:undefined-function", "'%s' undefined", m_name.c_str());
    }
    return interpreter.feval(found, inputs, outputs);
  }

  void survey(octave::interpreter &interpreter, octave_function &ours,
              const octave_function &called) {
    octave::symbol_table &symbols = interpreter.get_symbol_table();
    const bool is_in_force = ours.fcn_file_name() == called.fcn_file_name();
    m_rival_file = is_in_force ? rival_file(interpreter.get_load_path(), m_name) : "";
    if (!is_in_force) return;

    const octave_value kept = symbols.find_cmdline_function(m_alias);
    // We mark ours as relative, so one that is not has been loaded anew, after a `clear`.
    if (kept.is_defined() && (!ours.is_relative() || !is_current(kept))) {
      // Locked, it has outlived that `clear` under its own name too.
      if (kept.islocked()) symbols.install_user_function(m_name, octave_value());
      symbols.install_cmdline_function(m_alias, octave_value());
      ours.unlock();
    }
    ours.mark_relative();
    m_was_on_path = is_on_path(interpreter);
    m_surveyed = &ours;
    m_checked = ours.time_checked();
  }

  // Whether the rival is calling us through a handle that is older than itself, and so was meant
  // for the function that it replaced.
  bool is_wrapped(octave::interpreter &interpreter, const octave_function &called) const {
    for (const auto &frame : interpreter.get_evaluator().backtrace_frames()) {
      const octave_function *caller = frame->function();
      if (caller && caller->fcn_file_name() == m_rival_file && !caller->is_anonymous_function()) {
        return called.time_checked() <= caller->time_parsed();
      }
    }
    return false;
  }

  // Under its own name the rival is what new handles get, until Octave next checks it and puts ours
  // there. Under the alias it keeps its persistent variables meanwhile.
  octave_value loaded(octave::symbol_table &symbols) const {
    octave_value rival = symbols.find_cmdline_function(m_alias);
    if (!rival.is_defined()) {
      rival = loaded_for_a_handle(symbols);
      if (!is_current(rival)) {
        rival = octave::load_fcn_from_file(m_rival_file, folder_of(m_rival_file), "", "", m_name);
      }
      if (!rival.is_function())
        error("%s: no function in %s", m_name.c_str(), m_rival_file.c_str());
      rival.function_value()->mark_relative();
      symbols.install_cmdline_function(m_alias, rival);
    }
    rival.function_value()->mark_fcn_file_up_to_date(octave::sys::time());
    symbols.install_user_function(m_name, rival);
    return rival;
  }

  // What stands under the name, unchecked: it has not been asked for since there was a prompt.
  octave_value loaded_for_a_handle(octave::symbol_table &symbols) const {
    const octave::unwind_protect_var<octave::sys::time> no_prompt(Vlast_prompt_time, 0.0);
    return symbols.find_user_function(m_name);
  }

  bool is_current(const octave_value &value) const {
    const octave_function *function = value.is_function() ? value.function_value() : nullptr;
    return function && function->fcn_file_name() == m_rival_file &&
           !octave::sys::file_stat(m_rival_file).is_newer(function->time_parsed());
  }

  static void copy_lock(const octave_function &from, octave_function &to) {
    if (from.islocked() != to.islocked()) from.islocked() ? to.lock() : to.unlock();
  }

  std::string m_name, m_alias, m_rival_file;
  const std::string m_package = "__digitrev__";
  bool m_was_on_path = false;
  // Only compared, as it may have been cleared.
  const octave_function *m_surveyed = nullptr;
  octave::sys::time m_checked;
};

#endif
