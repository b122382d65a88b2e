// Turns offsets in UTF-8 into what people and JavaScript count: lines, columns and UTF-16 units.

#pragma once

#include "base/json.h"
#include "base/problems.h"

typedef struct TextPosition {
  const char *text;
  int bytes;
  int units;
  int line, column; // from 1
} TextPosition;

static inline TextPosition position_in(const char *text) {
  return (TextPosition){.text = text, .line = 1, .column = 1};
}

// Quick when each offset lies after the one before.
void position_seek(TextPosition *position, int bytes);

// Adds "from" and "to" to the object that is being written.
void write_span_members(Json *json, TextPosition *position, Span span);

void write_span(Json *json, const char *key, TextPosition *position, Span span);
