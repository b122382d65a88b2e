// The maps of Evac Sim (Downes and Smith 2020): a NetLogo list of codes for each row.

#include "scenario/formats/formats.h"
#include "scenario/formats/lines.h"
#include "scenario/scenario.h"

// By code: grass, floor, wall and safety.
static const char SYMBOLS[] = {SYMBOL_OUTDOOR, SYMBOL_FLOOR, SYMBOL_WALL, SYMBOL_EXIT};

static const char CROWDS[] = "[{\"name\":\"slow\",\"count\":500,\"params\":{\"cellsPerStep\":0.3}},"
                             "{\"name\":\"medium\",\"count\":0,\"params\":{\"cellsPerStep\":0.75}},"
                             "{\"name\":\"fast\",\"count\":0,\"params\":{\"cellsPerStep\":1}}]";

static void refuse_at(Source *source, int offset, int length, const char *message) {
  problem_at_span(source_error(source, NULL, "%s", message), (Span){offset, offset + length});
}

// Returns the number of cells, or 0 after an error.
static int read_codes(Source *source, Span line, char *row) {
  const char *text = source->text;
  int at = line.from + (int)strspn(text + line.from, " \t");
  if (text[at] != '[' || text[line.to - 1] != ']') {
    refuse_at(source, at, line.to - at, "each row of a NetLogo map stands between [ and ].");
    return 0;
  }
  int count = 0;
  for (at++; (at += (int)strspn(text + at, " \t")) < line.to - 1; at++) {
    int length = (int)strcspn(text + at, " \t]");
    if (length != 1 || text[at] < '0' || text[at] > '3') {
      refuse_at(source, at, length,
                "this is not a code of a NetLogo map. Use 0 for grass, 1 for floor, 2 for a wall "
                "or 3 for safety, with spaces between them.");
      return 0;
    }
    row[count++] = SYMBOLS[text[at] - '0'];
  }
  if (count == 0) refuse_at(source, line.from, line.to - line.from, "this row is empty.");
  return count;
}

// Returns false after an error.
static bool read_rows(Source *source, Lines *lines, cJSON *map, char *row) {
  int width = 0;
  do {
    int count = read_codes(source, lines->line, row);
    if (count == 0) return false;
    if (width > 0 && count != width) {
      Problem *problem = source_error(
          source, NULL, "this row has %d codes, but the first has %d. Make them equal.", count,
          width);
      problem_at_span(problem, lines->line);
      return false;
    }
    width = count;
    // NetLogo's world wraps round, so the right edge touches the safety at the left one.
    row[count] = row[0] == SYMBOL_EXIT ? SYMBOL_EXIT : SYMBOL_WALL;
    row[count + 1] = '\0';
    source_put(source, map, NULL, cJSON_CreateString(row), lines->line.from);
  } while (next_filled_line(lines));
  return true;
}

bool parse_netlogo_map(Source *source, int start) {
  const char *text = source->text + start;
  if (text[0] != '[' || strspn(text + 1 + strspn(text + 1, " \t"), "0123456789") == 0) return false;
  Lines lines = {.source = source, .next = start};
  next_line(&lines);
  char *row = arena_reserve(source->arena, (size_t)source->length + 1, 1);
  cJSON *root = cJSON_CreateObject();
  source_put(source, root, "preset", cJSON_CreateString(PRESET_NAMES[PRESET_EVAC_SIM]),
             NOT_IN_TEXT);
  cJSON *map = source_put(source, root, "map", cJSON_CreateArray(), start);
  cJSON *crowds = source_put(source, root, "crowds", cJSON_Parse(CROWDS), NOT_IN_TEXT);
  if (!source->arena->failed && read_rows(source, &lines, map, row)) {
    node_forget_offsets(crowds);
    source->root = root;
  } else {
    cJSON_Delete(root);
  }
  return true;
}
