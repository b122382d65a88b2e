// Which teachers the children of each crowd join, and a warning for a room of children whose
// teacher seems to have been forgotten.

#include "scenario/size_limits.h"
#include "world/world.h"

enum { SAME_ROOM_METRES = 4 };

// By cell. They are null where one teacher leads one crowd, as nothing then depends on them.
typedef struct Nearest {
  int *teacher;
  Distance *distance;
} Nearest;

static bool holds_children(const Crowd *crowd) {
  return crowd->kind == KIND_CHILD && crowd->count > 0;
}

static Nearest flood_teachers(const World *world, const Scenario *scenario, Arena *arena) {
  int count = scenario->leader_count;
  Cell *cells = ARENA_ARRAY(arena, Cell, count);
  Nearest nearest = {ARENA_ARRAY(arena, int, world->grid.size),
                     ARENA_ARRAY(arena, Distance, world->grid.size)};
  if (arena->failed) return (Nearest){0};
  for (int i = 0; i < count; i++) cells[i] = grid_cell(&world->grid, scenario->teachers[i].cell);
  flood_from(&world->flood, cells, count, nearest.distance, nearest.teacher);
  return nearest;
}

static bool can_meet(const World *world, const Teacher *teacher, Cell cell) {
  return world->region[grid_cell(&world->grid, teacher->cell)] == world->region[cell];
}

// A child joins the class that its crowd names if it can get to that teacher, else the nearest.
static void join_teacher(const World *world, Scenario *scenario, int crowd, const Teacher *named,
                         Nearest nearest, Cell cell) {
  const Teacher *teacher = named;
  if (scenario->leader_count > 0 && !(named && can_meet(world, named, cell)))
    teacher = &scenario->teachers[nearest.teacher ? nearest.teacher[cell] : 0];
  bool is_led = teacher && can_meet(world, teacher, cell);
  (is_led ? teacher->leads : scenario->has_no_teacher)[crowd] = true;
}

// Returns how near to a teacher the crowd's area comes.
static Distance join_teachers(const World *world, Scenario *scenario, int index, Nearest nearest) {
  const Crowd *crowd = &scenario->crowds[index];
  const Teacher *named = NULL;
  for (int i = 0; crowd->class && i < scenario->leader_count; i++) {
    if (scenario->teachers[i].class == crowd->class) named = &scenario->teachers[i];
  }
  Distance shortest = UNREACHABLE;
  FOR_EACH_POINT (point, crowd->area) {
    Cell cell = grid_cell(&world->grid, point);
    if (nearest.distance) shortest = min(shortest, nearest.distance[cell]);
    if (scenario_is_free_floor(scenario, point))
      join_teacher(world, scenario, index, named, nearest, cell);
  }
  return shortest;
}

static void warn_of_lone_children(Scenario *scenario, const Crowd *crowd) {
  Problem *problem = source_warning(&scenario->source, crowd->node,
                                    "these children have no teacher within %d m. Draw one for "
                                    "them, or name the class that they belong to.",
                                    SAME_ROOM_METRES);
  problem_at_cell(problem, crowd->area.min);
}

void world_find_classes(const World *world, Scenario *scenario) {
  Arena *arena = scenario->source.arena;
  int teachers = scenario->leader_count;
  int crowds = 0;
  for (int i = 0; i < scenario->crowd_count; i++) crowds += holds_children(&scenario->crowds[i]);
  if (teachers > MAX_LEADERS) return;
  scenario->has_no_teacher = ARENA_ARRAY(arena, bool, scenario->crowd_count + 1);
  for (int i = 0; i < teachers; i++) {
    scenario->teachers[i].leads = ARENA_ARRAY(arena, bool, scenario->crowd_count + 1);
  }
  Arena scratch = {0};
  bool has_choice = teachers > 1 || (teachers > 0 && crowds > 1);
  Nearest nearest = has_choice ? flood_teachers(world, scenario, &scratch) : (Nearest){0};
  arena->failed |= scratch.failed;
  for (int i = 0; i < scenario->start_count && !arena->failed; i++) {
    Start start = scenario->starts[i];
    if (start.kind != KIND_CHILD) continue;
    Cell cell = grid_cell(&world->grid, start.cell);
    join_teacher(world, scenario, scenario->crowd_count, NULL, nearest, cell);
  }
  double reach = SAME_ROOM_METRES / scenario->params.value[PARAM_CELL_METRES];
  for (int i = 0; i < scenario->crowd_count && !arena->failed; i++) {
    const Crowd *crowd = &scenario->crowds[i];
    if (!holds_children(crowd)) continue;
    bool is_far = distance_in_cells(join_teachers(world, scenario, i, nearest)) > reach;
    bool may_lack_teacher =
        teachers > 0 && crowds > teachers && !crowd->class && world->exit_count > 0;
    if (is_far && may_lack_teacher) warn_of_lone_children(scenario, crowd);
  }
  arena_free(&scratch);
}
