// The faults of a scenario that show only when its ways are known.

#include "scenario/tally.h"
#include "world/world.h"

#include <string.h>

static int region_at(const World *world, Point point) {
  return world->region[grid_cell(&world->grid, point)];
}

static bool is_trapped_at(const World *world, Point point) {
  return !world_has_way_out(world, grid_cell(&world->grid, point));
}

static void warn_of_trapped_people(const World *world, Scenario *scenario) {
  static const char *const WHO[] = {"adult", "child", "teacher"};
  Source *source = &scenario->source;
  bool has_leaders = param_on(&scenario->params, PARAM_LEADER);
  for (int i = 0; i < scenario->start_count && !problems_full(&source->warnings); i++) {
    Start start = scenario->starts[i];
    if (!is_trapped_at(world, start.cell) || (start.kind == KIND_LEADER && !has_leaders)) continue;
    Problem *problem = source_warning(
        source, scenario_row(scenario, start.cell.y),
        "the %s at (%d, %d) has no way out and will be trapped. Open a door or add an exit.",
        WHO[start.kind], start.cell.x, start.cell.y);
    problem_at_symbol(scenario, problem, start.cell);
  }
}

typedef struct Site {
  const World *world;
  const Scenario *scenario;
} Site;

static bool is_sealed_floor(const void *context, Point point) {
  const Site *site = context;
  return scenario_is_free_floor(site->scenario, point) && is_trapped_at(site->world, point);
}

static Point first_sealed_floor(const Site *site, Area area) {
  FOR_EACH_POINT (point, area) {
    if (is_sealed_floor(site, point)) return point;
  }
  return area.min;
}

static void warn_of_sealed_areas(const World *world, Scenario *scenario) {
  if (scenario->crowd_count == 0) return;
  Source *source = &scenario->source;
  Site site = {world, scenario};
  Tally sealed = tally_cells(scenario, is_sealed_floor, &site);
  for (int i = 0; sealed.sums && i < scenario->crowd_count; i++) {
    const Crowd *crowd = &scenario->crowds[i];
    int cells = tally_within(&sealed, crowd->area);
    if (cells == 0 || crowd->count == 0 || problems_full(&source->warnings)) continue;
    Point cell = first_sealed_floor(&site, crowd->area);
    Problem *problem = source_warning(source, crowd->node,
                                      "there is no way out from %d of the cells in its area, such "
                                      "as (%d, %d). Whoever starts there will be trapped. Open a "
                                      "door or change the area.",
                                      cells, cell.x, cell.y);
    problem_at_cell(problem, cell);
  }
  tally_free(&sealed);
}

// A leader with no way out is trapped, whatever her goals are.
void refuse_goals_out_of_reach(const World *world, Scenario *scenario, const Script *script,
                               Point leader) {
  if (is_trapped_at(world, leader)) return;
  for (int i = 0; i < script->count; i++) {
    const Goal *goal = &script->goals[i];
    bool is_on_floor = goal->has_cell && scenario_symbol(scenario, goal->cell) != SYMBOL_WALL;
    if (is_on_floor && region_at(world, goal->cell) != region_at(world, leader)) {
      Problem *problem = source_error(
          &scenario->source, goal->node,
          "the teacher at (%d, %d) has no way to (%d, %d). Open a door or move the goal.", leader.x,
          leader.y, goal->cell.x, goal->cell.y);
      problem_at_goal(scenario, problem, goal, goal->place_span);
    }
    if (goal_is_exit(goal)) return;
  }
}

static void warn_of_goals_without_leader(Scenario *scenario) {
  const Goal *goal = scenario->script.goals;
  if (scenario->leader_count > 0 || scenario->script.count == 0 || goal_is_exit(goal)) return;
  Problem *problem =
      source_warning(&scenario->source, goal->node,
                     "there is no teacher to carry out the goals. Draw one (an L in the text).");
  problem_at_goal(scenario, problem, goal, (Span){0, (int)strlen(goal->node->valuestring)});
}

static bool leads_outdoors(const World *world, Cell cell) {
  const Grid *grid = &world->grid;
  for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
    bool is_outdoors = grid->flags[cell + grid->step[direction]] & (CELL_BEYOND | CELL_DOORWAY);
    if (is_outdoors && is_downhill(grid, world->exit_field, cell, direction)) return true;
  }
  return grid->flags[cell] & CELL_EXIT;
}

static void refuse_blind_doorways(const World *world, Scenario *scenario) {
  for (int i = 0; i < scenario->doorway_count; i++) {
    Doorway doorway = scenario->doorways[i];
    if (leads_outdoors(world, grid_cell(&world->grid, doorway.cell))) continue;
    Problem *problem = source_error(
        &scenario->source, doorway.node,
        "the doorway at (%d, %d) does not lead out. Put an exit behind it, or outdoor ground that "
        "leads to one.",
        doorway.cell.x, doorway.cell.y);
    problem_at_cell(problem, doorway.cell);
  }
}

void world_survey(const World *world, Scenario *scenario) {
  if (world->exit_count == 0) return; // already an error, and everyone would be trapped
  for (int i = 0; i < scenario->start_count; i++) {
    Start start = scenario->starts[i];
    if (start.kind != KIND_LEADER) continue;
    const Script *script = scenario_script_of(scenario, scenario_class_at(scenario, start.cell));
    refuse_goals_out_of_reach(world, scenario, script, start.cell);
  }
  refuse_blind_doorways(world, scenario);
  warn_of_goals_without_leader(scenario);
  warn_of_sealed_areas(world, scenario);
  warn_of_trapped_people(world, scenario);
}
