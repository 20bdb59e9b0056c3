// A library from some other release, whose private interface has changed.

int digitrev_host_revision(void) { return -1; }
const char *digitrev_version(void) { return "99.0.0"; }
void digitrev_host_plan(void) { __builtin_trap(); }
void digitrev_host_fill(void) { __builtin_trap(); }
