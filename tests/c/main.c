// Runs client.c as a program, for a library that cargo did not link.

#include <stdint.h>
#include <stdio.h>

int client_permutes(void), client_counts(void), client_reverses_values(void),
    client_is_refused(void);
int client_reverses(uint32_t *src, uint32_t *dst, size_t n, size_t radix);

// Enough for the library to start threads.
enum { LONGEST = 1 << 22 };
static uint32_t src[LONGEST], dst[LONGEST];

static int failed(int line) { return line && printf("tests/c/client.c:%d failed\n", line); }

int main(void) {
  if (failed(client_permutes()) || failed(client_counts()) || failed(client_reverses_values()) ||
      failed(client_is_refused()))
    return 1;
  for (size_t radix = 2; radix <= 5; radix++) {
    for (size_t n = 1; n <= LONGEST; n *= radix) {
      if (failed(client_reverses(src, dst, n, radix))) return 1;
    }
  }
  puts("ok: the C client");
  return 0;
}
