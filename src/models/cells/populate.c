// The start of a run: places everyone, and gives each child to a class.
//
// Optimise for speed.

#include "models/cells/groups.h"
#include "scenario/traits.h"

static int group_of(const GridSim *sim, Kind kind, Cell cell, const Crowd *crowd) {
  if (kind == KIND_ADULT || !sim->nearest_group || sim->nearest_group[cell] == NO_GROUP)
    return NO_GROUP;
  Cell teacher = crowd && crowd->class ? grid_cell(sim->grid, crowd->class->teacher) : cell;
  bool can_meet = sim->world->region[teacher] == sim->world->region[cell];
  return sim->nearest_group[can_meet ? teacher : cell];
}

static void place(GridSim *sim, Person person, Kind kind, Cell cell, const Crowd *crowd,
                  PlaceHook *on_place) {
  People *people = &sim->people;
  sim->occupant[cell] = person;
  people->cell[person] = cell;
  people->kind[person] = (uint8_t)kind;
  people->facing[person] = FACING_NORTH;
  people->partner[person] = NOBODY;
  people->group[person] = group_of(sim, kind, cell, crowd);
  people->ready_at[person] = 0;
  people->best[person] = UNREACHABLE;
  people->is_out[person] = false;
  int group = people->group[person];
  const Class *class = group == NO_GROUP ? NULL : sim->groups[group].teacher->class;
  double traits[TRAIT_COUNT];
  for (unsigned left = people->traits_in_use; left; left &= left - 1) {
    int trait = __builtin_ctz(left);
    traits[trait] = draw_trait(sim->scenario, trait, crowd, class, &sim->random);
    people->trait[trait][person] = (float)traits[trait];
  }
  if (on_place) on_place(sim, person, crowd, traits);
}

// Returns the number placed.
static int place_drawn_people(GridSim *sim, PlaceHook *on_place) {
  const Scenario *scenario = sim->scenario;
  Person next = 0;
  for (int i = 0; i < scenario->start_count; i++) {
    Start start = scenario->starts[i];
    if (start.kind == KIND_LEADER && !param_on(sim->params, PARAM_LEADER)) continue;
    place(sim, next++, start.kind, grid_cell(sim->grid, start.cell), NULL, on_place);
  }
  return next;
}

static void place_crowd(GridSim *sim, const Crowd *crowd, Person first, PlaceHook *on_place) {
  if (crowd->count == 0) return;
  Cell *vacant = sim->vacant;
  int count = 0;
  FOR_EACH_POINT (point, crowd->area) {
    Cell cell = grid_cell(sim->grid, point);
    bool is_floor = scenario_is_free_floor(sim->scenario, point);
    if (is_floor && sim->occupant[cell] == NOBODY) vacant[count++] = cell;
  }
  // In a large crowd, ids that follow the cells keep neighbours together in the processor's cache.
  enum { LARGE_CROWD = 5000 };
  if (crowd->count >= LARGE_CROWD) {
    for (int i = 0, placed = 0; placed < crowd->count; i++) {
      if (random_below(&sim->random, count - i) >= crowd->count - placed) continue;
      place(sim, first + placed++, crowd->kind, vacant[i], crowd, on_place);
    }
    return;
  }
  for (int i = 0; i < crowd->count; i++) {
    int drawn = random_below(&sim->random, count);
    place(sim, first + i, crowd->kind, vacant[drawn], crowd, on_place);
    vacant[drawn] = vacant[--count];
  }
}

static void restart_group(const GridSim *sim, Group *group) {
  bool has_leader = param_on(sim->params, PARAM_LEADER);
  const Script *script = scenario_script_of(sim->scenario, group->teacher->class);
  Cell start = grid_cell(sim->grid, group->teacher->cell);
  *group = (Group){
      .teacher = group->teacher,
      .script = script,
      .exit = script_exit(sim, script, start),
      .leader = NOBODY, // until the rosters are built
      .guide = start,
      .mode = param_int(sim->params, PARAM_START_MODE),
      .goal = has_leader ? 0 : script_exit_goal(script),
      .arrived_at = NOT_YET,
      .fulfilled_at = NOT_YET,
  };
}

void grid_sim_reset(GridSim *sim, uint64_t seed, PlaceHook *on_place) {
  const Scenario *scenario = sim->scenario;
  for (Person person = 0; person < sim->people.count; person++)
    sim->occupant[sim->people.cell[person]] = NOBODY;
  sim->random = random_seeded(seed);
  sim->step = sim->now = sim->move_count = sim->closings = 0;
  sim->conflicts = (Conflicts){0};
  sim->world = sim->first_world;
  sim->grid = &sim->world->grid;
  fields_enter(&sim->fields, sim->world, 0);

  Person drawn = place_drawn_people(sim, on_place);
  for (int i = 0; i < scenario->crowd_count; i++) {
    const Crowd *crowd = scenario->placing_order[i];
    place_crowd(sim, crowd, drawn + crowd->people_before, on_place);
  }
  for (int i = 0; i < sim->group_count; i++) restart_group(sim, &sim->groups[i]);
  build_rosters(sim);
}
