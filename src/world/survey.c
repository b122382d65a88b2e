// The faults of a scenario that show only when its ways are known.

#include "world/world.h"

#include <string.h>

static int region_at(const World *world, Point point) {
  return world->region[grid_cell(&world->grid, point)];
}

// A leader with no way out is trapped, whatever her goals are.
void refuse_goals_out_of_reach(const World *world, Scenario *scenario, const Script *script,
                               Point leader) {
  if (!world_has_way_out(world, grid_cell(&world->grid, leader))) return;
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
  if (!scenario->has_no_teacher) return; // there are too many teachers
  if (world->exit_count == 0) return;    // already an error, and everyone would be trapped
  for (int i = 0; i < scenario->start_count; i++) {
    Start start = scenario->starts[i];
    if (start.kind != KIND_LEADER) continue;
    const Script *script = scenario_script_of(scenario, scenario_class_at(scenario, start.cell));
    refuse_goals_out_of_reach(world, scenario, script, start.cell);
  }
  refuse_blind_doorways(world, scenario);
  warn_of_goals_without_leader(scenario);
  world_survey_settings(world, scenario);
  world_survey_trapped(world, scenario);
}
