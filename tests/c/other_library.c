// A library from some other release, with no more of today's private interface than the first had.

int digitrev_host_revision(void) { return -1; }
const char *digitrev_version(void) { return "99.0.0"; }
void digitrev_host_fill(void) { __builtin_trap(); }
