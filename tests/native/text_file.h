#pragma once

#include <stdio.h>
#include <stdlib.h>

// Returns the bytes with no zero after them, so that the sanitizer sees a read past their end.
static inline char *read_file(const char *path, size_t *length) {
  FILE *file = fopen(path, "rb");
  if (!file || fseek(file, 0, SEEK_END) != 0) abort();
  *length = (size_t)ftell(file);
  char *text = malloc(*length > 0 ? *length : 1);
  if (!text || fseek(file, 0, SEEK_SET) != 0 || fread(text, 1, *length, file) != *length) abort();
  (void)fclose(file);
  return text;
}
