#include "output/position.h"

void position_seek(TextPosition *position, int bytes) {
  if (bytes < position->bytes) *position = position_in(position->text);
  for (; position->bytes < bytes && position->text[position->bytes]; position->bytes++) {
    const char *next = position->text + position->bytes;
    unsigned char byte = (unsigned char)*next;
    if ((byte & 0xC0) == 0x80) continue; // the rest of a character
    position->units += byte >= 0xF0 ? 2 : 1;
    position->column++;
    if (byte == '\n' || (byte == '\r' && next[1] != '\n')) {
      position->line++;
      position->column = 1;
    }
  }
}

void write_span_members(Json *json, TextPosition *position, Span span) {
  position_seek(position, span.from);
  json_number(json, "from", position->units);
  position_seek(position, span.to);
  json_number(json, "to", position->units);
}

void write_span(Json *json, const char *key, TextPosition *position, Span span) {
  json_object(json, key);
  write_span_members(json, position, span);
  json_end_object(json);
}
