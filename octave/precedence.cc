// Sets the drop-ins' autoloads, and passes on the calls that those take from a user's functions.
//
// How Octave finds a function
//
// Its table of functions has an *entry* for each full name, such as `bitrevorder` or
// `m.bitrevorder`. After subfunctions, private functions and methods, it tries three *slots* of the
// entry in turn, loading each at need:
//
//   1. the command-line function;
//   2. the autoload of the entry's last word. So ours is loaded for `m.bitrevorder` too;
//   3. the function on the path. Every lookup fills this slot, and a new handle takes what is in
//   it.
//
// After a prompt or a change of the path, Octave *checks* slots 2 and 3 as it next meets them: also
// after `cd`, if the function is marked relative. A check asks the autoloads first, so it puts ours
// in slot 3 too, and drops the user's function with its persistent variables. It also loads a
// function anew if its file seems newer. `clear` empties all three slots, but for a function that
// is locked.
//
// What we do about it
//
// Slot 2 keeps ours ahead of a later `pkg load signal`. The user's function that would have run
// without it is the *rival*. Ours calls that, and keeps it in slot 1 of an *alias*, where no check
// reaches it. Commands that take the name reach ours, and what they did to that is then done to the
// rival. docs/differences.md lists what cannot be put right in this way.

#include "precedence.h"

#include <octave/file-stat.h>
#include <octave/input.h>
#include <octave/interpreter.h>
#include <octave/parse.h>
#include <octave/pt-eval.h>
#include <octave/stack-frame.h>

#include <list>
#include <map>
#include <string>

#include "rivals.h"

namespace {

// While this lasts Octave has seen no prompt, and so leaves the slots as they are.
struct without_checks {
  const octave::unwind_protect_var<octave::sys::time> no_prompt{Vlast_prompt_time, 0.0};
};

// What slot 3 holds.
octave_value unchecked_on_path(octave::symbol_table &symbols, const std::string &full_name) {
  const without_checks meanwhile;
  return symbols.find_user_function(full_name);
}

const octave_function *function_in(const octave_value &slot) {
  return slot.is_function() ? slot.function_value() : nullptr;
}

void copy_lock(const octave_function &from, octave_function &to) {
  if (from.islocked() != to.islocked()) from.islocked() ? to.lock() : to.unlock();
}

// One entry of Octave's table, with ours in slot 2.
class entry {
 public:
  entry(octave::interpreter &interpreter, const std::string &package, const std::string &name)
      : m_interpreter(interpreter),
        m_symbols(interpreter.get_symbol_table()),
        m_package(package),
        m_name(name),
        m_full_name(package.empty() ? name : package + "." + name),
        m_alias("__users_" + m_full_name + "__") {}

  // Whether the call is plainly ours. Asking the path at each call would double its cost.
  bool is_uncontested(const octave_function &called) const {
    return is_as_surveyed(called) && m_package.empty() && m_rival_file.empty() && !has_left_path();
  }

  std::optional<octave_value_list> pass_on(const octave_function &called,
                                           const octave_value_list &inputs, int outputs) {
    if (is_as_surveyed(called) && has_left_path()) return call_anew(inputs, outputs);

    // A handle holds a function of its own, which may outlive the autoload and our folder.
    const octave_value autoloaded = m_symbols.find_autoload(m_full_name);
    if (autoloaded.is_defined() && is_uncontested(*autoloaded.function_value())) return {};
    if (!autoloaded.is_defined() ||
        autoloaded.function_value()->fcn_file_name() != called.fcn_file_name()) {
      if (m_package.empty()) return {};
      return call_anew(inputs, outputs);
    }
    octave_function &ours = *autoloaded.function_value();
    if (!is_as_surveyed(ours)) survey(ours);
    if (m_rival_file.empty() && !m_package.empty()) {
      error("member '%s' in package '%s' does not exist", m_name.c_str(), m_package.c_str());
    }
    if (m_rival_file.empty() || (&called != &ours && is_wrapped(called))) return {};

    const octave_value rival = loaded_rival();
    octave_function &theirs = *rival.function_value();
    // `mlock` acts on theirs, and `munlock`, `mislocked` and `clear` on ours.
    copy_lock(ours, theirs);
    const octave::unwind_action share_lock([&] { copy_lock(theirs, ours); });
    return m_interpreter.feval(rival, inputs, outputs);
  }

  // The user's function in slot 3 or under the alias, if one is loaded.
  octave_value users_function() {
    const octave_value kept = m_symbols.find_cmdline_function(m_alias);
    if (kept.is_defined()) {
      const octave_value ours = m_symbols.find_autoload(m_full_name);
      if (!ours.is_defined() || !is_met(*ours.function_value())) return {};
      copy_lock(*ours.function_value(), *kept.function_value());
      return kept;
    }
    const octave_value on_path = unchecked_on_path(m_symbols, m_full_name);
    const std::string file = function_in(on_path) ? function_in(on_path)->fcn_file_name() : "";
    return file.empty() || is_ours(file) || is_signals(file) ? octave_value() : on_path;
  }

  // Once the autoload is set: keeps a function that had been loaded before.
  void adopt(const octave_value &theirs) {
    const octave_value ours = m_symbols.find_autoload(m_full_name);
    if (!ours.is_defined() || !theirs.is_defined()) return;
    m_symbols.install_cmdline_function(m_alias, theirs);
    meet(*ours.function_value());
    copy_lock(*theirs.function_value(), *ours.function_value());
  }

  // Before the autoload is removed: lets `clear` empty slot 2, and drops the alias.
  void release() {
    const octave_value ours = m_symbols.find_autoload(m_full_name);
    if (ours.is_defined()) ours.function_value()->unlock();
    m_symbols.install_cmdline_function(m_alias, octave_value());
  }

  // Marks one of ours as known. Being relative also has Octave check it after `cd`. With its
  // package, a check finds the user's function, and not signal's, once our folder has left the
  // path.
  void meet(octave_function &ours) const {
    ours.mark_relative();
    ours.stash_package_name(m_package);
  }

  // Slot 2 is never relative when it is loaded, so this is false for it after a `clear`.
  static bool is_met(const octave_function &ours) { return ours.is_relative(); }

  const std::string &package() const { return m_package; }
  const std::string &full_name() const { return m_full_name; }

 private:
  // Until Octave checks slot 2 again, nothing that bears on the rival has changed.
  bool is_as_surveyed(const octave_function &function) const {
    return &function == m_surveyed && function.time_checked() == m_checked;
  }

  // `restoredefaultpath` is the one change of the path that has nothing checked.
  bool has_left_path() const { return m_was_on_path && !is_on_path(); }

  // By the package in our folder, as there are few of those to search.
  bool is_on_path() const { return m_interpreter.get_load_path().find_package(m_own_package); }

  // Calls whatever Octave finds once it has made its checks.
  octave_value_list call_anew(const octave_value_list &inputs, int outputs) {
    m_surveyed = nullptr;
    m_interpreter.feval("rehash");
    const octave_value found = m_symbols.find_function(m_full_name, inputs);
    if (!found.is_defined()) {
      error_with_id("Octave:undefined-function", "'%s' undefined", m_full_name.c_str());
    }
    return m_interpreter.feval(found, inputs, outputs);
  }

  // Looks for the rival's file, and drops a rival that has been cleared, changed or outranked.
  void survey(octave_function &ours) {
    octave::load_path &path = m_interpreter.get_load_path();
    std::string folder;
    m_rival_file = m_package.empty() ? rival_file(path, m_name)
                                     : absolute(path.find_fcn(m_name, folder, m_package));

    const octave_value kept = m_symbols.find_cmdline_function(m_alias);
    if (kept.is_defined() && (!is_met(ours) || !is_current(kept))) {
      // If it was locked, it has outlived the `clear` in slot 3 too.
      if (kept.islocked()) m_symbols.install_user_function(m_full_name, octave_value());
      m_symbols.install_cmdline_function(m_alias, octave_value());
      ours.unlock();
    }
    meet(ours);
    m_was_on_path = is_on_path();
    // A function loaded later may have the same address, and starts with its library's time.
    ours.mark_fcn_file_up_to_date(octave::sys::time());
    m_surveyed = &ours;
    m_checked = ours.time_checked();
  }

  // Whether the rival is calling us through a handle that is older than itself, and so was meant
  // for the function that it replaced.
  bool is_wrapped(const octave_function &called) const {
    if (!m_package.empty()) return false;
    for (const auto &frame : m_interpreter.get_evaluator().backtrace_frames()) {
      const octave_function *caller = frame->function();
      if (caller && caller->fcn_file_name() == m_rival_file && !caller->is_anonymous_function()) {
        return called.time_checked() <= caller->time_parsed();
      }
    }
    return false;
  }

  // It goes in slot 3 as well as under the alias, so that until the next check new handles get it.
  octave_value loaded_rival() const {
    octave_value rival = m_symbols.find_cmdline_function(m_alias);
    if (!rival.is_defined()) {
      // A handle may share the one in slot 3.
      rival = unchecked_on_path(m_symbols, m_full_name);
      if (!is_current(rival)) {
        rival = octave::load_fcn_from_file(m_rival_file, folder_of(m_rival_file), "", m_package);
      }
      if (!rival.is_function()) {
        error("%s: no function in %s", m_full_name.c_str(), m_rival_file.c_str());
      }
      rival.function_value()->mark_relative();
      m_symbols.install_cmdline_function(m_alias, rival);
    }
    rival.function_value()->mark_fcn_file_up_to_date(octave::sys::time());
    m_symbols.install_user_function(m_full_name, rival);
    return rival;
  }

  // Whether this was read from the rival's file, as that is now.
  bool is_current(const octave_value &slot) const {
    const octave_function *function = function_in(slot);
    return function && function->fcn_file_name() == m_rival_file &&
           !octave::sys::file_stat(m_rival_file).is_newer(function->time_parsed());
  }

  octave::interpreter &m_interpreter;
  octave::symbol_table &m_symbols;
  // The package is empty for the bare name.
  const std::string m_package, m_name, m_full_name, m_alias;
  const std::string m_own_package = "__digitrev__";

  // What the last survey found: the rival's file, or none, and whether our folder was on the path.
  // It need not have been, as the current folder has its functions found too.
  std::string m_rival_file;
  bool m_was_on_path = false;
  // What was then in slot 2, and when Octave had last checked it. The pointer is only compared, as
  // that function may have been cleared since.
  const octave_function *m_surveyed = nullptr;
  octave::sys::time m_checked;
};

// Of these full names, the entries whose last word is `name`.
std::list<entry> entries_among(octave::interpreter &interpreter, const string_vector &full_names,
                               const std::string &name) {
  std::list<entry> entries;
  for (octave_idx_type k = 0; k < full_names.numel(); k++) {
    const std::string &full_name = full_names(k);
    const size_t dot = full_name.rfind('.');
    if (full_name.substr(dot + 1) == name) {
      entries.emplace_back(interpreter, dot == full_name.npos ? "" : full_name.substr(0, dot),
                           name);
    }
  }
  return entries;
}

// Octave does not tell an autoload which entry it is loaded for, so each of ours is looked for in
// the table at its first call. That takes some milliseconds, unless it is in the bare name's entry.
void identify(octave::interpreter &interpreter, const std::string &name, octave_function &called) {
  octave::symbol_table &symbols = interpreter.get_symbol_table();
  const without_checks meanwhile;
  if (function_in(symbols.find_autoload(name)) == &called) return;
  if (function_in(symbols.find_user_function(name)) != &called) {
    const octave_value table = symbols.dump().scalar_map_value().getfield("function_info");
    for (const entry &other : entries_among(interpreter, table.map_keys(), name)) {
      if (function_in(symbols.find_autoload(other.full_name())) == &called) {
        return called.stash_package_name(other.package());
      }
    }
  }
  // It is a handle's.
  called.mark_relative();
}

}  // namespace

std::optional<octave_value_list> pass_on(const char *name, octave::interpreter &interpreter,
                                         const octave_value_list &inputs, int outputs) {
  // By full name. They last until `clear` unloads this file, and are then surveyed anew.
  static std::map<std::string, entry> entries;

  octave_function &called = *interpreter.get_evaluator().current_function();
  for (const auto &known : entries) {
    if (known.second.is_uncontested(called)) return {};
  }
  if (called.package_name().empty() && !entry::is_met(called)) identify(interpreter, name, called);
  const auto known =
      entries.try_emplace(called.canonical_name(), interpreter, called.package_name(), name);
  return known.first->second.pass_on(called, inputs, outputs);
}

// __digitrev_autoload__(NAME, IS_WANTED) sets or removes the autoload of a drop-in. Either would
// make Octave drop the user's functions of that name, so those are taken out first and then put
// back.
DEFMETHOD_DLD(__digitrev_autoload__, interpreter, inputs, , "Private to digitrev.") {
  if (inputs.length() != 2) error("__digitrev_autoload__: give a name, and true or false");
  const std::string name = inputs(0).string_value(), file = name + ".oct";
  octave::symbol_table &symbols = interpreter.get_symbol_table();
  std::list<entry> loaded =
      entries_among(interpreter, string_vector(symbols.user_function_names()), name);
  std::map<std::string, octave_value> theirs;
  for (entry &each : loaded) theirs[each.full_name()] = each.users_function();

  if (inputs(1).bool_value()) {
    interpreter.feval("autoload", ovl(name, file));
    for (entry &each : loaded) each.adopt(theirs[each.full_name()]);
  } else {
    const octave_value typed_in = symbols.find_cmdline_function(name);
    for (entry &each : loaded) each.release();
    interpreter.feval("autoload", ovl(name, file, "remove"));
    symbols.clear_function_pattern("*." + name);
    symbols.install_cmdline_function(name, typed_in);
    for (const auto &[full_name, function] : theirs)
      symbols.install_user_function(full_name, function);
  }
  return {};
}
