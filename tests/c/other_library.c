// A library from some other release. A gateway must call nothing of it but these first two.

int digitrev_host_revision(void) { return -1; }
const char *digitrev_version(void) { return "99.0.0"; }

void digitrev_host_is_data(void) { __builtin_trap(); }
void digitrev_host_check(void) { __builtin_trap(); }
void digitrev_host_fill(void) { __builtin_trap(); }
void digitrev_host_subscript(void) { __builtin_trap(); }
void digitrev_host_review(void) { __builtin_trap(); }
