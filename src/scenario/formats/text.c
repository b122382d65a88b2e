// The text maps of Šutý's thesis: the grid, a line of digits that keyed his program's cache, and
// then a goal on each line.

#include "scenario/formats/formats.h"
#include "scenario/formats/lines.h"
#include "scenario/presets.h"

#include <string.h>

// A row with a wrong symbol in it must be reported, and not be taken for a comment or a title. It
// ends in a wall, or starts with one and is as long as its neighbour and mostly symbols.
static bool is_row(const Lines *lines, Span neighbour) {
  const char *text = lines->source->text;
  Span line = lines->line;
  int length = line.to - line.from;
  int wrong = 0;
  for (int i = line.from; i < line.to; i++) wrong += !strchr(MAP_CHARACTERS, text[i]);
  if (wrong == 0 || text[line.to - 1] == '#') return true;
  return text[line.from] == '#' && length == neighbour.to - neighbour.from && 5 * wrong <= length;
}

char *start_text_map(Source *source, int map_offset) {
  char *scratch = arena_reserve(source->arena, (size_t)source->length + 2, 1);
  cJSON *root = source->root = cJSON_CreateObject();
  source_put(source, root, "preset", cJSON_CreateString(PRESET_NAMES[PRESET_SUTY]), NOT_IN_TEXT);
  source_put(source, root, "map", cJSON_CreateArray(), map_offset);
  source_put(source, root, "goals", cJSON_CreateArray(), NOT_IN_TEXT);
  return source->arena->failed ? NULL : scratch;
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
  Lines second = lines;
  next_filled_line(&second);
  bool has_title = !is_row(&lines, second.line);
  if (has_title && !(next_filled_line(&lines) && is_drawing(&lines))) return false;

  char *scratch = start_text_map(source, lines.line.from);
  if (!scratch) return true;
  cJSON *root = source->root;
  cJSON *map = node_member(root, "map");
  cJSON *goals = node_member(root, "goals");

  if (has_title) put_line(source, root, "title", title, scratch);
  bool more = true;
  for (Span first = lines.line; more && is_row(&lines, first); more = next_filled_line(&lines)) {
    put_line(source, map, NULL, lines.line, scratch);
  }
  if (more && holds_only(&lines, "-0123456789")) more = next_filled_line(&lines);
  for (; more; more = next_filled_line(&lines)) put_line(source, goals, NULL, lines.line, scratch);
  return true;
}
