// Finds the user's file that would outrank signal's function of the same name.

#ifndef DIGITREV_RIVALS_H
#define DIGITREV_RIVALS_H

#include <octave/oct.h>
// The rest of Octave's headers need the one above.
#include <octave/file-ops.h>
#include <octave/load-path.h>
#include <octave/oct-env.h>
#if __has_include(<octave/oct-sysdep.h>)
#include <octave/oct-sysdep.h>
#else
#include <octave/lo-sysdep.h>
#endif

#include <algorithm>
#include <fstream>
#include <list>
#include <string>

static std::string folder_of(const std::string &file) {
  return file.substr(0, file.find_last_of(octave::sys::file_ops::dir_sep_chars()));
}

// As Octave names a function's file. No file stays none.
static std::string absolute(const std::string &file) {
  return file.empty() ? file : octave::sys::env::make_absolute(file);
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

// Empty if there is none. Without signal, the place to beat is our own.
static std::string rival_file(const octave::load_path &path, const std::string &name) {
  const std::list<std::string> names = {name + ".oct", name + ".mex", name + ".m"};
  const std::list<std::string> files = path.find_all_first_of(names).std_list();
  const auto winner = std::any_of(files.begin(), files.end(), is_signals)
                          ? std::find_if_not(files.begin(), files.end(), is_ours)
                          : files.begin();
  return winner == files.end() || is_ours(*winner) || is_signals(*winner) ? "" : *winner;
}

#endif
