#include "scenario/scenario.h"

#include <math.h>

const char *const KIND_NAMES[] = {"adult", "child", "leader", NULL};
const char *const FACING_NAMES[] = {"north", "east", "south", "west", NULL};

void scenario_close(Scenario *scenario) { cJSON_Delete(scenario->source.root); }

static Distribution widened(Distribution range, Distribution more) {
  return (Distribution){.min = fmin(range.min, more.min), .max = fmax(range.max, more.max)};
}

Distribution scenario_trait_range(const Scenario *scenario, Param trait) {
  double shared = scenario->params.value[trait];
  Distribution range = {.min = shared, .max = shared};
  for (int i = 0; i < scenario->crowd_count; i++) {
    range = widened(range, scenario->crowds[i].traits[trait]);
  }
  for (int i = 0; i < scenario->class_count; i++) {
    range = widened(range, scenario->classes[i].traits[trait]);
  }
  return range;
}

const Class *scenario_class_at(const Scenario *scenario, Point teacher) {
  for (int i = 0; i < scenario->class_count; i++) {
    const Class *class = &scenario->classes[i];
    if (class->teacher.x == teacher.x && class->teacher.y == teacher.y) return class;
  }
  return NULL;
}

void problem_at_goal(const Scenario *scenario, Problem *problem, const Goal *goal, Span within) {
  if (within.from == within.to) within.from = 0; // what is missing has no span of its own
  source_narrow(&scenario->source, problem, goal->node, within);
  problem->goal_line = goal->node->valuestring;
  problem->goal = goal->entry;
  problem->goal_owner = goal->owner;
  problem->goal_span = within;
  if (goal->has_cell && scenario_contains(scenario, goal->cell)) {
    problem_at_cell(problem, goal->cell);
  }
}

const cJSON *scenario_row(const Scenario *scenario, int y) {
  return cJSON_GetArrayItem(node_member(scenario->source.root, "map"), scenario->height - 1 - y);
}

void problem_at_symbol(const Scenario *scenario, Problem *problem, Point cell) {
  const cJSON *row = scenario_row(scenario, cell.y);
  source_narrow(&scenario->source, problem, row, (Span){cell.x, cell.x + 1});
  problem_at_cell(problem, cell);
}

int scenario_open_cells_of(const Scenario *scenario, const Gate *gate) {
  int count = 0;
  Area line = area_between(gate->from, gate->to);
  FOR_EACH_POINT (point, line) {
    count += scenario_symbol(scenario, point) != SYMBOL_WALL;
  }
  return count;
}

bool scenario_has_drawn(const Scenario *scenario, Kind kind) {
  for (int i = 0; i < scenario->start_count; i++) {
    if (scenario->starts[i].kind == kind) return true;
  }
  return false;
}
