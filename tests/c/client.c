// A C program's view of the library, through its header. tests/c_client.rs runs each function,
// which returns the line of its first failed check, or 0.

#include <stdint.h>
#include <string.h>

#include "digitrev.h"

#define CHECK(condition) \
  if (!(condition)) return __LINE__

static const size_t two = 2;

int client_permutes(void) {
  char out[13] = "";
  CHECK(digitrev_permute("abcdefgh", 8, out, 12, 1, 1, 8, 1, &two, 1) == DIGITREV_OK);
  CHECK(strcmp(out, "aecgbfdh") == 0);

  const size_t mixed[] = {2, 3};
  CHECK(digitrev_permute("aAbBcCdDeEfF", 12, out, 12, 1, 2, 6, 1, mixed, 2) == DIGITREV_OK);
  CHECK(strcmp(out, "aAdDbBeEcCfF") == 0);
  CHECK(digitrev_permute("abcdefABCDEF", 12, out, 12, 1, 1, 6, 2, mixed, 2) == DIGITREV_OK);
  CHECK(strcmp(out, "adbecfADBECF") == 0);
  CHECK(digitrev_permute(NULL, 0, NULL, 0, 8, 1, 4, 0, &two, 1) == DIGITREV_OK);

  // One short vector of 4, 8 or 16 bytes takes a shortcut, and each other shape here just misses
  // it. The buffers are adjacent, either way round.
  enum { N = 8, ROOM = 2 * 16 * N };
  const size_t shapes[][3] = {{4, 1, 1}, {16, 1, 1}, {4, 2, 1},  {4, 1, 2}, {4, 0, 1},
                              {4, 1, 0}, {2, 1, 1},  {12, 1, 1}, {32, 1, 1}};
  for (size_t k = 0; k < 2 * sizeof shapes / sizeof *shapes; k++) {
    const size_t *shape = shapes[k / 2], unit = shape[0] * shape[1], bytes = unit * N * shape[2];
    unsigned char both[4 * ROOM] = {0}, *from = both + ROOM;
    unsigned char *to = bytes == 0 ? both : k % 2 ? from + bytes : from - bytes;
    for (size_t at = 0; at < (bytes ? bytes : ROOM); at++) from[at] = (unsigned char)(at % 255 + 1);
    CHECK(digitrev_permute(from, ROOM, to, ROOM, shape[0], shape[1], N, shape[2], &two, 1) ==
          DIGITREV_OK);
    CHECK(bytes > 0 || to[0] == 0);
    for (size_t p = 0; p < N * shape[2]; p++) {
      CHECK(memcmp(to + p * unit, from + (p / N * N + "04261537"[p % N] - '0') * unit, unit) == 0);
    }
  }
  return 0;
}

#define CHECK_INDICES(type, code) \
  { \
    const type start = 10, expected[] = {10, 12, 11, 13, 99}; \
    type out[] = {0, 0, 0, 0, 99}; \
    CHECK(digitrev_indices(out, sizeof out, code, &start, 4, &two, 1) == DIGITREV_OK); \
    CHECK(memcmp(out, expected, sizeof out) == 0); \
  }

int client_counts(void) {
  CHECK_INDICES(double, DIGITREV_DOUBLE)
  CHECK_INDICES(float, DIGITREV_SINGLE)
  CHECK_INDICES(int8_t, DIGITREV_INT8)
  CHECK_INDICES(uint8_t, DIGITREV_UINT8)
  CHECK_INDICES(int16_t, DIGITREV_INT16)
  CHECK_INDICES(uint16_t, DIGITREV_UINT16)
  CHECK_INDICES(int32_t, DIGITREV_INT32)
  CHECK_INDICES(uint32_t, DIGITREV_UINT32)
  CHECK_INDICES(int64_t, DIGITREV_INT64)
  CHECK_INDICES(uint64_t, DIGITREV_UINT64)
  return 0;
}

int client_reverses_values(void) {
  const uint32_t src[] = {0x04C11DB7, 1, 256};
  uint32_t out[3] = {0};
  size_t bad = 9;
#define REVERSE(from, from_bytes, to, to_bytes, type, repeats) \
  digitrev_reverse_values(from, from_bytes, to, to_bytes, type, 3, &two, 1, repeats, &bad)
  CHECK(REVERSE(NULL, 12, out, 12, DIGITREV_UINT32, 32) == DIGITREV_NULL_POINTER);
  CHECK(REVERSE(src, 11, out, 12, DIGITREV_UINT32, 32) == DIGITREV_SHORT_BUFFER);
  CHECK(REVERSE(src, 12, out, 11, DIGITREV_UINT32, 32) == DIGITREV_SHORT_BUFFER);
  CHECK(REVERSE(out, 12, out, 12, DIGITREV_UINT32, 32) == DIGITREV_OVERLAP);
  CHECK(REVERSE((const char *)src + 1, 11, out, 12, DIGITREV_UINT16, 8) == DIGITREV_MISALIGNED);
  CHECK(REVERSE(src, 12, out, 12, DIGITREV_INT32, 32) == DIGITREV_INEXACT);
  CHECK(REVERSE(src, 12, out, 12, 10, 32) == DIGITREV_BAD_TYPE && bad == 9);
  CHECK(REVERSE(src, 12, out, 12, DIGITREV_UINT32, 8) == DIGITREV_BAD_VALUE && bad == 0);
  CHECK(digitrev_reverse_values(src + 1, 8, out, 8, DIGITREV_UINT32, 2, &two, 1, 8, NULL) ==
        DIGITREV_BAD_VALUE);
  CHECK(digitrev_reverse_values(NULL, 0, NULL, 0, DIGITREV_UINT32, 0, &two, 1, 8, NULL) ==
        DIGITREV_OK);
  CHECK(!out[0] && !out[1] && !out[2]);
  CHECK(REVERSE(src, 12, out, 12, DIGITREV_UINT32, 32) == DIGITREV_OK);
  CHECK(out[0] == 0xEDB88320 && out[1] == 0x80000000 && out[2] == 0x00800000);
  return 0;
}

int client_is_refused(void) {
  const char *src = "abcdefgh";
  const size_t one = 1, mixed[] = {2, 3};
  const int32_t zeros[8] = {0}, top = INT32_MAX;
  int32_t out[8] = {0};
  char *bytes = (char *)out;

  CHECK(digitrev_permute(NULL, 8, out, 8, 1, 1, 8, 1, &two, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_permute(src, 8, NULL, 8, 1, 1, 8, 1, &two, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_permute(src, 8, out, 8, 1, 1, 8, 1, NULL, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_permute(src, 7, out, 8, 1, 1, 8, 1, &two, 1) == DIGITREV_SHORT_BUFFER);
  CHECK(digitrev_permute(src, 8, out, 7, 1, 1, 8, 1, &two, 1) == DIGITREV_SHORT_BUFFER);
  CHECK(digitrev_permute(out, 8, out, 8, 1, 1, 8, 1, &two, 1) == DIGITREV_OVERLAP);
  CHECK(digitrev_permute(out, 8, bytes + 7, 8, 1, 1, 8, 1, &two, 1) == DIGITREV_OVERLAP);
  CHECK(digitrev_permute(bytes + 7, 8, out, 8, 1, 1, 8, 1, &two, 1) == DIGITREV_OVERLAP);
  CHECK(digitrev_permute(out, 8, bytes + 8, 8, 1, 1, 8, 1, &two, 1) == DIGITREV_OK);
  CHECK(digitrev_permute(src, 8, out, 8, 0, 1, 8, 1, &two, 1) == DIGITREV_BAD_TYPE);
  CHECK(digitrev_permute(src, 8, out, 8, 1, 1, 8, 1, &one, 1) == DIGITREV_BAD_RADIX);
  CHECK(digitrev_permute(src, 8, out, 8, 1, 1, 6, 1, &two, 1) == DIGITREV_BAD_LENGTH);
  CHECK(digitrev_permute(src, 8, out, 8, 1, 1, 8, 1, mixed, 2) == DIGITREV_BAD_LENGTH);
  CHECK(digitrev_permute(src, 8, out, 8, SIZE_MAX, 1, 8, 1, &two, 1) == DIGITREV_OVERFLOW);
  CHECK(digitrev_permute(src, 8, out, 8, SIZE_MAX / 2, 1, 1, 1, &two, 1) == DIGITREV_SHORT_BUFFER);
  CHECK(digitrev_permute(src, 8, out, 8, SIZE_MAX / 2 + 1, 1, 1, 1, &two, 1) == DIGITREV_OVERFLOW);
  CHECK(digitrev_permute(src, 8, out, 8, 1, 1, 8, SIZE_MAX / 8 + 2, &two, 1) == DIGITREV_OVERFLOW);
  CHECK(digitrev_permute(src, 8, out, 8, 1, 1, 8, 1, &two, SIZE_MAX) == DIGITREV_OVERFLOW);

  // A short vector in radix 2 has a way round those checks, which must be no more lenient.
  static const int32_t word[32] = {1};
  int32_t words[32] = {0};
  CHECK(digitrev_permute(NULL, 64, words, 64, 4, 1, 16, 1, &two, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_permute(word, 64, NULL, 64, 4, 1, 16, 1, &two, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_permute(word, 63, words, 64, 4, 1, 16, 1, &two, 1) == DIGITREV_SHORT_BUFFER);
  CHECK(digitrev_permute(word, 64, words, 63, 4, 1, 16, 1, &two, 1) == DIGITREV_SHORT_BUFFER);
  CHECK(digitrev_permute(words, 64, words + 15, 64, 4, 1, 16, 1, &two, 1) == DIGITREV_OVERLAP);
  CHECK(digitrev_permute(words + 15, 64, words, 64, 4, 1, 16, 1, &two, 1) == DIGITREV_OVERLAP);
  CHECK(digitrev_permute(word, 128, words, 128, 4, 1, 24, 1, &two, 1) == DIGITREV_BAD_LENGTH);
  CHECK(digitrev_permute(word, 64, words, 64, 4, 1, SIZE_MAX / 4 + 17, 1, &two, 1) ==
        DIGITREV_BAD_LENGTH);
  CHECK(digitrev_permute(word, 64, words, 64, 4, 1, 16, 1, NULL, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_permute(word, 64, words, 64, 4, 1, 16, 1, &two, 0) == DIGITREV_BAD_LENGTH);
  CHECK(digitrev_permute(word, 64, words, 64, 4, 1, 16, 1, (const size_t[]){4, 2}, 2) ==
        DIGITREV_BAD_LENGTH);
  CHECK(digitrev_permute(word, 64, words, 64, 4, 1, 16, 1, (const size_t[]){16, 1}, 2) ==
        DIGITREV_BAD_RADIX);
  void *const last = (void *)(UINTPTR_MAX - 31);
  CHECK(digitrev_permute(last, 64, words, 64, 4, 1, 16, 1, &two, 1) == DIGITREV_OVERFLOW);
  CHECK(digitrev_permute(word, 64, last, 64, 4, 1, 16, 1, &two, 1) == DIGITREV_OVERFLOW);
  CHECK(words[0] == 0);

  const digitrev_class type = DIGITREV_INT32;
  CHECK(digitrev_indices(NULL, 32, type, zeros, 8, &two, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_indices(out, 32, type, NULL, 8, &two, 1) == DIGITREV_NULL_POINTER);
  CHECK(digitrev_indices(out, 31, type, zeros, 8, &two, 1) == DIGITREV_SHORT_BUFFER);
  CHECK(digitrev_indices(bytes + 1, 31, type, zeros, 4, &two, 1) == DIGITREV_MISALIGNED);
  CHECK(digitrev_indices(out, 32, 10, zeros, 8, &two, 1) == DIGITREV_BAD_TYPE);
  CHECK(digitrev_indices(out, 32, type, &top, 8, &two, 1) == DIGITREV_INEXACT);
  CHECK(digitrev_indices(out, 32, type, zeros, SIZE_MAX / 2 + 1, &two, 1) == DIGITREV_OVERFLOW);

  CHECK(memcmp(out, zeros, sizeof out) == 0);
  return 0;
}

int client_reads_messages(const char *version) {
  CHECK(strcmp(digitrev_version(), version) == 0);
  for (digitrev_status code = DIGITREV_OK; code <= DIGITREV_BAD_VALUE; code++) {
    for (digitrev_status earlier = -1; earlier < code; earlier++) {
      CHECK(strcmp(digitrev_message(code), digitrev_message(earlier)) != 0);
    }
  }
  CHECK(strstr(digitrev_message(DIGITREV_OVERLAP), "overlap"));
  CHECK(strstr(digitrev_message(-1), "unknown"));
  return 0;
}

// Reverses n = radix^k words that number themselves, and compares with the definition.
int client_reverses(uint32_t *src, uint32_t *dst, size_t n, size_t radix) {
  for (size_t p = 0; p < n; p++) src[p] = (uint32_t)p;
  CHECK(digitrev_permute(src, 4 * n, dst, 4 * n, 4, 1, n, 1, &radix, 1) == DIGITREV_OK);
  const uint32_t zero = 0;
  CHECK(digitrev_indices(src, 4 * n, DIGITREV_UINT32, &zero, n, &radix, 1) == DIGITREV_OK);
  CHECK(memcmp(src, dst, 4 * n) == 0);
  for (size_t p = 0; p < n; p += 7) {
    size_t reversed = 0;
    for (size_t rest = p, span = 1; span < n; span *= radix, rest /= radix) {
      reversed = reversed * radix + rest % radix;
    }
    CHECK(dst[p] == reversed);
  }
  return 0;
}
