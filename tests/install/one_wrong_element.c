// Linked into a gateway with --wrap, this spoils one element of any 81 doubles that are reordered.

#include "digitrev_host.h"

#define PARAMETERS \
  const digitrev_host_call *call, const digitrev_host_recipe *recipe, \
      const digitrev_host_elements *from, const digitrev_host_elements *to, \
      digitrev_host_error *error

bool __real_digitrev_host_fill(PARAMETERS);

bool __wrap_digitrev_host_fill(PARAMETERS) {
  const bool filled = __real_digitrev_host_fill(call, recipe, from, to, error);
  if (from && to->bytes == 81 * sizeof(double)) ((double *)to->data)[40] += 1;
  return filled;
}
