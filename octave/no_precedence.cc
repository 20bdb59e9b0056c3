// Without autoloads, a call reaches a drop-in only if that is first on the path.

#include "precedence.h"

std::optional<octave_value_list> pass_on(const char *, octave::interpreter &,
                                         const octave_value_list &, int) {
  return {};
}
