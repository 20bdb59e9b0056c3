// Gives a drop-in the rank of signal's function, and no more.
//
// precedence.cc does that through Octave's internals. Where those have changed, the package is
// installed with no_precedence.cc in its place, and without the autoloads.

#ifndef DIGITREV_PRECEDENCE_H
#define DIGITREV_PRECEDENCE_H

#include <octave/oct.h>

#include <optional>

// If the running call of the drop-in `name` was meant for a function of the user's, calls that and
// returns its outputs.
#ifdef __ELF__
// Octave loads each file globally, and none may bind to another's copy.
__attribute__((visibility("hidden")))
#endif
std::optional<octave_value_list>
pass_on(const char *name, octave::interpreter &interpreter, const octave_value_list &inputs,
        int outputs);

#endif
