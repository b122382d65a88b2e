// The "map": its symbols, and the people who are drawn on it.

#include "scenario/sections.h"
#include "scenario/size_limits.h"
#include "scenario/values.h"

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
    problem_at_cell(problem, (Point){length < scenario->width ? length : scenario->width - 1, y});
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
  scenario->symbols = ARENA_ARRAY(source->arena, char, (size_t)width *height);
  if (!scenario->symbols) return;
  memset(scenario->symbols, SYMBOL_WALL, (size_t)width * height);
  scenario->width = width;
  scenario->height = height;
  const cJSON *row = NULL;
  cJSON_ArrayForEach(row, node) read_row(scenario, row, --height);
  list_starts(scenario, node);
}

const cJSON *scenario_row(const Scenario *scenario, int y) {
  return cJSON_GetArrayItem(node_member(scenario->source.root, "map"), scenario->height - 1 - y);
}

void problem_at_symbol(const Scenario *scenario, Problem *problem, Point cell) {
  const cJSON *row = scenario_row(scenario, cell.y);
  source_narrow(&scenario->source, problem, row, (Span){cell.x, cell.x + 1});
  problem_at_cell(problem, cell);
}

Problem *refuse_off_map(Scenario *scenario, const cJSON *node, Point cell) {
  if (scenario_contains(scenario, cell)) return NULL;
  return source_error(&scenario->source, node,
                      "(%d, %d) is off the map, which runs from (0, 0) at the bottom left to "
                      "(%d, %d) at the top right.",
                      cell.x, cell.y, scenario->width - 1, scenario->height - 1);
}

// Searches no farther than a slip of the hand would explain.
static bool find_floor_near(const Scenario *scenario, Point centre, Point *nearest) {
  enum { REACH = 50 };
  int least = 2 * REACH * REACH + 1;
  for (int dy = -REACH; dy <= REACH; dy++) {
    for (int dx = -REACH; dx <= REACH; dx++) {
      Point cell = {centre.x + dx, centre.y + dy};
      if (dx * dx + dy * dy >= least || scenario_symbol(scenario, cell) == SYMBOL_WALL) continue;
      least = dx * dx + dy * dy;
      *nearest = cell;
    }
  }
  return least <= 2 * REACH * REACH;
}

Problem *refuse_wall(Scenario *scenario, const cJSON *node, Point cell) {
  Source *source = &scenario->source;
  Problem *problem = refuse_off_map(scenario, node, cell);
  if (problem || scenario_symbol(scenario, cell) != SYMBOL_WALL) return problem;
  Point floor = cell;
  if (!problems_full(&source->errors) && find_floor_near(scenario, cell, &floor)) {
    problem = source_error(
        source, node, "the place (%d, %d) is inside a wall. The nearest floor cell is (%d, %d).",
        cell.x, cell.y, floor.x, floor.y);
  } else {
    problem = source_error(source, node, "the place (%d, %d) is inside a wall. Move it to floor.",
                           cell.x, cell.y);
  }
  problem_at_cell(problem, cell);
  return problem;
}
