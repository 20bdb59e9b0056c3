// The one check of an installed digitrev: that its functions run.

#ifndef DIGITREV_TRIAL_H
#define DIGITREV_TRIAL_H

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/file-ops.h>
#include <octave/interpreter.h>
#include <octave/parse.h>

// Calls the function in that folder's file, whatever the path has under its name.
inline void call_from(octave::interpreter &session, const std::string &folder,
                      const std::string &name, const octave_value_list &inputs) {
  const std::string file = octave::sys::file_ops::concat(folder, name + ".oct");
  const octave_value function = octave::load_fcn_from_file(file, folder, "", "", name);
  if (!function.is_defined()) error("%s has no function %s", file.c_str(), name.c_str());
  session.feval(function, inputs, 1);
}

// Raises the reason unless both drop-ins run, and the other functions too. Each of the two folders
// has its own copy of the library.
inline void try_functions(octave::interpreter &session, const std::string &home) {
  const std::string drop_ins = octave::sys::file_ops::concat(home, "drop-ins");
  call_from(session, drop_ins, "bitrevorder", ovl(1));
  call_from(session, drop_ins, "digitrevorder", ovl(1, 2));
  call_from(session, home, "digitrev", ovl(1, 2));
}

// The same as a question. It is for PKG_ADD to tell the user the reason.
inline bool functions_run(octave::interpreter &session, const std::string &home) {
  try {
    try_functions(session, home);
    return true;
  } catch (const octave::execution_exception &) {
    session.recover_from_exception();
    return false;
  }
}

#endif
