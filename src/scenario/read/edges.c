// What the map's symbols cannot show: "thinWalls" on the edges of cells, and "doorways".

#include "scenario/read/sections.h"

#include <string.h>

static void read_thin_wall(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  if (!cJSON_IsArray(node) || cJSON_GetArraySize(node) != 3) {
    source_error(source, node, "it must be a cell and one of its sides, as in [4, 2, \"north\"].");
    return;
  }
  const cJSON *x = node->child;
  Point cell = {0};
  int side = 0;
  if (read_int(source, x, 0, scenario->width - 1, &cell.x) &&
      read_int(source, x->next, 0, scenario->height - 1, &cell.y) &&
      read_choice(source, x->next->next, FACING_NAMES, &side)) {
    scenario->thin_walls[scenario->thin_wall_count++] = (ThinWall){cell, side};
  }
}

void read_thin_walls(Scenario *scenario, const cJSON *node) {
  scenario->thin_walls =
      open_list(&scenario->source, node, "[[4, 2, \"north\"]]", MAX_VALUES, sizeof(ThinWall));
  if (!scenario->thin_walls) return;
  FOR_EACH (item, node) read_thin_wall(scenario, item);
}

static void read_doorway(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  Point cell = {0};
  if (!read_point(source, node, &cell) || refuse_wall(scenario, node, cell)) return;
  if (strchr(".,E", scenario_symbol(scenario, cell))) {
    scenario->doorways[scenario->doorway_count++] = (Doorway){cell, node};
    scenario->is_doorway[scenario_index(scenario, cell)] = true;
    return;
  }
  Problem *problem = source_error(
      source, node, "someone starts on (%d, %d). Put the doorway on a free cell.", cell.x, cell.y);
  problem_at_cell(problem, cell);
}

void read_doorways(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  scenario->doorways = open_list(source, node, "[[5, 1]]", MAX_VALUES, sizeof(Doorway));
  if (!scenario->doorways) return;
  scenario->is_doorway = ARENA_ARRAY(source->arena, bool, scenario->width * scenario->height);
  if (!scenario->is_doorway) return;
  FOR_EACH (item, node) read_doorway(scenario, item);
}
