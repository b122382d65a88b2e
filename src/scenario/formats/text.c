// The text maps of Šutý's thesis: the grid, a line of digits that keyed his program's cache, and
// then a goal on each line.

#include "scenario/formats/formats.h"
#include "scenario/formats/lines.h"
#include "scenario/presets.h"

#include <string.h>

static bool holds_only(const Lines *lines, const char *characters) {
  int length = (int)strspn(lines->source->text + lines->line.from, characters);
  return length >= lines->line.to - lines->line.from;
}

static bool is_drawing(const Lines *lines) { return holds_only(lines, "#., ELDAelda"); }

// A line that ends in a wall is a row even with a wrong symbol in it, which is then reported.
static bool is_row(const Lines *lines) {
  return is_drawing(lines) || lines->source->text[lines->line.to - 1] == '#';
}

// `scratch` has room for the whole text.
static void put_line(Source *source, cJSON *parent, const char *key, Span line, char *scratch) {
  size_t length = (size_t)(line.to - line.from);
  memcpy(scratch, source->text + line.from, length);
  scratch[length] = '\0';
  source_put(source, parent, key, cJSON_CreateString(scratch), line.from);
}

bool parse_text_map(Source *source, int start) {
  while (start > 0 && source->text[start - 1] == ' ') start--;
  Lines lines = {.source = source, .next = start};
  if (!next_filled_line(&lines)) return false;
  Span title = lines.line;
  bool has_title = !is_row(&lines);
  if (has_title && !(next_filled_line(&lines) && is_drawing(&lines))) return false;

  char *scratch = arena_reserve(source->arena, (size_t)source->length + 1, 1);
  cJSON *root = source->root = cJSON_CreateObject();
  const char *preset = PRESET_NAMES[PRESET_SUTY];
  source_put(source, root, "preset", cJSON_CreateString(preset), NOT_IN_TEXT);
  cJSON *map = source_put(source, root, "map", cJSON_CreateArray(), lines.line.from);
  cJSON *goals = source_put(source, root, "goals", cJSON_CreateArray(), NOT_IN_TEXT);
  if (source->arena->failed) return true;

  if (has_title) put_line(source, root, "title", title, scratch);
  bool more = true;
  for (; more && is_row(&lines); more = next_filled_line(&lines)) {
    put_line(source, map, NULL, lines.line, scratch);
  }
  if (more && holds_only(&lines, "-0123456789")) more = next_filled_line(&lines);
  for (; more; more = next_filled_line(&lines)) put_line(source, goals, NULL, lines.line, scratch);
  return true;
}
