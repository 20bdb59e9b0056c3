// Gives a drop-in the rank of signal's function, and no more.
//
// An autoload keeps it ahead of a later `pkg load signal`, but outranks the user's own files too.
// So the drop-in looks for such a file, and passes the call on.

#ifndef DIGITREV_PRECEDENCE_H
#define DIGITREV_PRECEDENCE_H

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/file-ops.h>
#include <octave/file-stat.h>
#include <octave/interpreter.h>
#include <octave/load-path.h>
#include <octave/parse.h>
#if __has_include(<octave/oct-sysdep.h>)
#include <octave/oct-sysdep.h>
#else
#include <octave/lo-sysdep.h>
#endif

#include <algorithm>
#include <fstream>
#include <list>
#include <string>

class precedence {
 public:
  explicit precedence(const char *name) : m_name(name) {}

  // The user's function that should take this call, if there is one.
  octave_value rival(octave::interpreter &interpreter) {
    octave::symbol_table &symbols = interpreter.get_symbol_table();
    const octave_value autoloaded = symbols.find_autoload(m_name);
    if (!autoloaded.is_defined()) return {};
    // Octave checks a function again after a prompt or a change of the path, and after `cd` too if
    // it is relative. Until then nothing has changed, and asking the path would double our cost.
    octave_function &ours = *autoloaded.function_value();
    if (!m_was_outranked && ours.time_checked() == m_checked) return {};
    ours.mark_relative();
    m_checked = ours.time_checked();

    const std::list<std::string> files = on_path(interpreter);
    const auto winner = std::any_of(files.begin(), files.end(), is_signals)
                            ? std::find_if_not(files.begin(), files.end(), is_ours)
                            : files.begin();
    m_was_outranked = winner != files.end() && !is_ours(*winner) && !is_signals(*winner);
    return m_was_outranked ? loaded(*winner, symbols) : octave_value();
  }

 private:
  // Under its own name the autoload would replace it. Under another it keeps its persistent
  // variables, and `clear` still reaches it.
  octave_value loaded(const std::string &file, octave::symbol_table &symbols) const {
    const std::string alias = "__users_" + m_name + "__";
    octave_value function = symbols.find_cmdline_function(alias);
    const octave_function *known = function.is_defined() ? function.function_value() : nullptr;
    if (!known || known->fcn_file_name() != file ||
        octave::sys::file_stat(file).is_newer(known->time_parsed())) {
      function = octave::load_fcn_from_file(file, folder_of(file), "", "", m_name);
      symbols.install_cmdline_function(alias, function);
    }
    return function;
  }

  std::list<std::string> on_path(octave::interpreter &interpreter) const {
    const std::list<std::string> names = {m_name + ".oct", m_name + ".mex", m_name + ".m"};
    return interpreter.get_load_path().find_all_first_of(names).std_list();
  }

  static std::string folder_of(const std::string &file) {
    return file.substr(0, file.find_last_of(octave::sys::file_ops::dir_sep_chars()));
  }

  static std::ifstream beside(const std::string &file, const std::string &neighbour) {
    return octave::sys::ifstream(folder_of(file) + "/" + neighbour);
  }

  static bool is_ours(const std::string &file) {
    return beside(file, "mkFPerm.oct").is_open() || beside(file, "mkFPerm.mex").is_open();
  }

  // As installed, or in its sources.
  static bool is_signals(const std::string &file) {
    for (const char *place : {"packinfo/DESCRIPTION", "../DESCRIPTION"}) {
      std::string key, name;
      if (beside(file, place) >> key >> name && key == "Name:" && name == "signal") return true;
    }
    return false;
  }

  std::string m_name;
  octave::sys::time m_checked;
  bool m_was_outranked = true;
};

#endif
