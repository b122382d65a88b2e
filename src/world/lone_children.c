// Warns of a room of children whose teacher seems to have been forgotten.

#include "scenario/tally.h"
#include "world/world.h"

enum { SAME_ROOM_METRES = 4 };

typedef struct Reach {
  const Grid *grid;
  const Distance *to_teacher;
  double cells;
} Reach;

static bool is_within_reach(const void *context, Point point) {
  const Reach *reach = context;
  return distance_in_cells(reach->to_teacher[grid_cell(reach->grid, point)]) <= reach->cells;
}

static bool holds_children(const Crowd *crowd) {
  return crowd->kind == KIND_CHILD && crowd->count > 0;
}

// Null if there is no memory for it.
static const Distance *flood_teachers(const World *world, const Scenario *scenario, Arena *arena) {
  Cell *teachers = ARENA_ARRAY(arena, Cell, scenario->leader_count);
  Distance *field = ARENA_ARRAY(arena, Distance, world->grid.size);
  if (arena->failed) return NULL;
  int count = 0;
  for (int i = 0; i < scenario->start_count; i++) {
    Start start = scenario->starts[i];
    if (start.kind == KIND_LEADER) teachers[count++] = grid_cell(&world->grid, start.cell);
  }
  flood_from(&world->flood, teachers, count, field, NULL);
  return field;
}

static Tally tally_near_teachers(const World *world, const Scenario *scenario) {
  Arena scratch = {0};
  Reach reach = {&world->grid, flood_teachers(world, scenario, &scratch),
                 SAME_ROOM_METRES / scenario->params.value[PARAM_CELL_METRES]};
  scenario->source.arena->failed |= scratch.failed;
  Tally near = reach.to_teacher ? tally_cells(scenario, is_within_reach, &reach) : (Tally){0};
  arena_free(&scratch);
  return near;
}

void warn_of_lone_children(const World *world, Scenario *scenario) {
  Source *source = &scenario->source;
  int crowds = 0;
  for (int i = 0; i < scenario->crowd_count; i++) crowds += holds_children(&scenario->crowds[i]);
  if (scenario->leader_count == 0 || crowds <= scenario->leader_count) return;
  Tally near = tally_near_teachers(world, scenario);
  for (int i = 0; near.sums && i < scenario->crowd_count; i++) {
    const Crowd *crowd = &scenario->crowds[i];
    if (!holds_children(crowd) || crowd->class || tally_within(&near, crowd->area) > 0) continue;
    Problem *problem = source_warning(source, crowd->node,
                                      "these children have no teacher within %d m. Draw one for "
                                      "them, or name the class that they belong to.",
                                      SAME_ROOM_METRES);
    problem_at_cell(problem, crowd->area.min);
  }
  tally_free(&near);
}
