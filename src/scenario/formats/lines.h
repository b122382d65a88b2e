// Walks the lines of a text, whatever ends them.

#pragma once

#include "scenario/source.h"

#include <string.h>

typedef struct Lines {
  const Source *source;
  Span line; // without its trailing blanks
  int next;
} Lines;

static inline bool next_line(Lines *lines) {
  const char *text = lines->source->text;
  int from = lines->next;
  if (from >= lines->source->length) return false;
  int to = from + (int)strcspn(text + from, "\r\n");
  lines->next = to + (text[to] == '\r' && text[to + 1] == '\n' ? 2 : 1);
  while (to > from && (text[to - 1] == ' ' || text[to - 1] == '\t')) to--;
  lines->line = (Span){from, to};
  return true;
}

static inline bool next_filled_line(Lines *lines) {
  while (next_line(lines)) {
    if (lines->line.to > lines->line.from) return true;
  }
  return false;
}

static inline bool holds_only(const Lines *lines, const char *characters) {
  int length = (int)strspn(lines->source->text + lines->line.from, characters);
  return length >= lines->line.to - lines->line.from;
}

#define MAP_CHARACTERS "#., ELDAelda"

static inline bool is_drawing(const Lines *lines) { return holds_only(lines, MAP_CHARACTERS); }
