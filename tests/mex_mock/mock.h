// What the tests may see inside the stand-in.

#ifndef MOCK_H
#define MOCK_H

#include <setjmp.h>

#include "mex.h"

struct mxArray {
  mxClassID id;
  bool is_complex;
  mwSize dims[2];
  size_t part_bytes;  // Of a real element, or of half a complex one.
  unsigned char *data, *imaginary;
  mxArray *inside;  // A string's text, a cell's first element or a struct's `subs`.
};

mxArray *mock_string(const char *text);
// Where the real (0) or imaginary (1) part of an element is, in either layout.
unsigned char *mock_part(const mxArray *array, size_t index, int part);

extern jmp_buf mock_prompt;
extern char mock_error[1024];
// The first subscript of the latest call to subsref.
extern const mxArray *mock_subscript;

#endif
