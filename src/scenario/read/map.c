// The "map": its symbols, and the people who are drawn on it.

#include "base/order.h"
#include "scenario/read/sections.h"

#include <string.h>

// The bytes of the UTF-8 character at `text`.
static int character_length(const char *text) {
  int length = 1;
  while (length < 4 && (text[length] & 0xC0) == 0x80) length++;
  return length;
}

static int count_characters(const char *text) {
  int count = 0;
  for (; *text; text += character_length(text)) count++;
  return count;
}

// Returns 0 for a character that is no symbol.
static char symbol_of(char character) {
  if (character == ' ') return SYMBOL_FLOOR;
  if (character >= 'a' && character <= 'z') character = (char)(character - 'a' + 'A');
  return strchr("#.,ELDA", character) ? character : (char)0;
}

static void read_row(Scenario *scenario, const cJSON *row, int y) {
  Source *source = &scenario->source;
  const char *text = "";
  if (!read_text(source, row, &text)) return;
  int length = count_characters(text);
  if (length != scenario->width) {
    Problem *problem =
        source_error(source, row, "this row has %d cells, but the first has %d. Make them equal.",
                     length, scenario->width);
    problem_at_cell(problem, (Point){min(length, scenario->width - 1), y});
  }
  int offset = 0;
  for (int x = 0; x < length && x < scenario->width; x++) {
    int bytes = character_length(text + offset);
    char symbol = symbol_of(text[offset]);
    if (symbol) {
      scenario->symbols[y * scenario->width + x] = symbol;
    } else if (!problems_full(&source->errors)) {
      Problem *problem = source_error(
          source, row,
          "\"%.*s\" at (%d, %d) is not a map symbol. Use # for a wall, . or a space for floor, "
          "\",\" for outdoor ground, E for an exit, L for a teacher, D for a child or A for an "
          "adult.",
          text[offset] == '\t' ? 2 : bytes, text[offset] == '\t' ? "\\t" : text + offset, x, y);
      source_narrow(source, problem, row, (Span){offset, offset + bytes});
      problem_at_cell(problem, (Point){x, y});
    }
    offset += bytes;
  }
}

static void list_starts(Scenario *scenario, const cJSON *node) {
  static const char BY_KIND[] = {SYMBOL_ADULT, SYMBOL_CHILD, SYMBOL_LEADER, '\0'};
  int count = 0;
  for (int i = 0; i < scenario->width * scenario->height; i++) {
    count += strchr(BY_KIND, scenario->symbols[i]) != NULL;
  }
  scenario->starts = ARENA_ARRAY(scenario->source.arena, Start, count);
  if (!scenario->starts) return;
  for (int y = scenario->height - 1; y >= 0; y--) {
    for (int x = 0; x < scenario->width; x++) {
      const char *found = strchr(BY_KIND, scenario_symbol(scenario, (Point){x, y}));
      if (!found) continue;
      scenario->starts[scenario->start_count++] = (Start){(Kind)(found - BY_KIND), {x, y}};
      scenario->leader_count += *found == SYMBOL_LEADER;
    }
  }
  if (scenario->leader_count > MAX_LEADERS) {
    source_error(&scenario->source, node, "there are %d teachers, and the limit is %d.",
                 scenario->leader_count, MAX_LEADERS);
  }
}

void read_map(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  const char *first_row = "";
  if (!expect_list(source, node, "[\"#####\", \"#A..E\", \"#####\"]")) return;
  if (node->child && !read_text(source, node->child, &first_row)) return;
  int width = count_characters(first_row);
  int height = cJSON_GetArraySize(node);
  if (width == 0) {
    source_error(source, node, "it has no first row. Draw one row of cells in each string.");
    return;
  }
  if ((double)width * height > MAX_CELLS) {
    source_error(source, node, "it has %d x %d cells, and the limit is 4 million.", width, height);
    return;
  }
  size_t cells = (size_t)width * height;
  scenario->symbols = ARENA_ARRAY(source->arena, char, cells);
  if (!scenario->symbols) return;
  memset(scenario->symbols, SYMBOL_WALL, cells);
  scenario->width = width;
  scenario->height = height;
  FOR_EACH (row, node) read_row(scenario, row, --height);
  list_starts(scenario, node);
}
