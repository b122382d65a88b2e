#include "scenario/read/locations.h"

#include "base/order.h"
#include "scenario/read/values.h"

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
  int shortest = 2 * REACH * REACH + 1;
  for (int dy = -REACH; dy <= REACH; dy++) {
    for (int dx = -REACH; dx <= REACH; dx++) {
      Point cell = {centre.x + dx, centre.y + dy};
      if (dx * dx + dy * dy >= shortest || scenario_symbol(scenario, cell) == SYMBOL_WALL) continue;
      shortest = dx * dx + dy * dy;
      *nearest = cell;
    }
  }
  return shortest <= 2 * REACH * REACH;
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

bool read_area(Scenario *scenario, const cJSON *node, Area *area) {
  *area = (Area){.max = {scenario->width - 1, scenario->height - 1}};
  if (!node) return true;
  int n[4];
  if (!read_ints(&scenario->source, node, "[x0, y0, x1, y1]", 4, n)) return false;
  if (refuse_off_map(scenario, node, (Point){n[0], n[1]})) return false;
  if (refuse_off_map(scenario, node, (Point){n[2], n[3]})) return false;
  *area = area_between((Point){n[0], n[1]}, (Point){n[2], n[3]});
  return true;
}
