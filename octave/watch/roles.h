// Tells what a folder is by its files. Its name would not do: Windows spells one in several ways.

#ifndef DIGITREV_ROLES_H
#define DIGITREV_ROLES_H

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/file-ops.h>
#include <octave/file-stat.h>
// Octave 11 renamed it.
#if __has_include(<octave/oct-sysdep.h>)
#include <octave/oct-sysdep.h>
#else
#include <octave/lo-sysdep.h>
#endif

#include <fstream>

#include "rule.h"

inline bool exists(const std::string &file) { return octave::sys::file_stat(file).exists(); }

inline bool is_same_folder(const std::string &a, const std::string &b) {
  const std::string full_name = octave::sys::canonicalize_file_name(a);
  return !full_name.empty() && full_name == octave::sys::canonicalize_file_name(b);
}

inline bool is_home(const std::string &name) { return exists(name + "/__digitrev_watch__.oct"); }

inline bool describes_signal(const std::string &description) {
  std::ifstream text = octave::sys::ifstream(description);
  std::string field, value;
  return text >> field >> value && field == "Name:" && value == "signal";
}

// As installed, or in its sources.
inline bool is_signal(const std::string &name) {
  return exists(name + "/digitrevorder.m") && (describes_signal(name + "/packinfo/DESCRIPTION") ||
                                               describes_signal(name + "/../DESCRIPTION"));
}

// Spelt as Octave spells a folder on its path.
inline std::string drop_ins_of(const std::string &home) {
  return octave::sys::canonicalize_file_name(home + "/drop-ins");
}

inline role role_of(const std::string &name) {
  if (is_home(name)) return role::home;
  if (is_signal(name)) return role::signal;
  const std::string parent = name + "/..";
  return is_home(parent) && is_same_folder(name, drop_ins_of(parent)) ? role::drop_ins
                                                                      : role::other;
}

#endif
