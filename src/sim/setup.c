// All the memory of a simulation, and what stays the same from run to run.

#include "base/order.h"
#include "sim/choose/manoeuvres.h"
#include "sim/resolve/contest.h"
#include "sim/stages.h"

static void allocate_people(People *people, const Scenario *scenario, Arena *arena) {
  int count = scenario->people;
  people->cell = ARENA_ARRAY(arena, Cell, count);
  people->kind = ARENA_ARRAY(arena, uint8_t, count);
  people->facing = ARENA_ARRAY(arena, uint8_t, count);
  people->partner = ARENA_ARRAY(arena, Person, count);
  people->group = ARENA_ARRAY(arena, int, count);
  people->ready_at = ARENA_ARRAY(arena, int, count);
  people->overlooked = ARENA_ARRAY(arena, bool, count);
  people->best = ARENA_ARRAY(arena, Distance, count);
  people->momentum = ARENA_ARRAY(arena, uint8_t, count);
  people->out_at = ARENA_ARRAY(arena, int, count);
  for (int trait = 0; trait < TRAIT_COUNT; trait++) {
    if (!scenario_uses(scenario, trait)) continue;
    people->trait[trait] = ARENA_ARRAY(arena, float, count);
    people->traits_in_use |= 1U << trait;
  }
  people->count = count;
}

// The scratch list holds the floor of a crowd's area, or everyone and one more.
static int scratch_size(const Sim *sim) {
  return greatest(sim->scenario->crowd_count > 0 ? sim->grid->open_cells : 0,
                  sim->people.count + 1);
}

static void allocate_work(Sim *sim, Arena *arena) {
  int people = sim->people.count;
  bool has_classes = sim->scenario->leader_count > 0;
  sim->occupant = ARENA_ARRAY(arena, Person, sim->grid->size);
  sim->moves = ARENA_ARRAY(arena, Move, people);
  sim->directions = ARENA_ARRAY(arena, uint8_t, people);
  sim->draws = ARENA_ARRAY(arena, Draw, has_classes ? people / 2 : 0);
  sim->departed.ids = ARENA_ARRAY(arena, Person, people);
  sim->leavers.ids = ARENA_ARRAY(arena, Person, people);
  if (sim->scenario->doorway_count > 0) sim->outsiders.ids = ARENA_ARRAY(arena, Person, people);
  sim->scratch = arena_reserve(arena, (size_t)scratch_size(sim), sizeof(int32_t));
  // A child is on three rosters.
  sim->roster_room = ARENA_ARRAY(arena, Person, has_classes ? 3 * people : people);
  bool *moving = ARENA_ARRAY(arena, bool, people + 1);
  uint8_t *edges = ARENA_ARRAY(arena, uint8_t, people + 1);
  if (arena->failed) return;
  sim->moving = moving - NOBODY;
  sim->edges = edges - NOBODY;
  for (Cell cell = 0; cell < sim->grid->size; cell++) sim->occupant[cell] = NOBODY;
}

// A leader with no way out has no class: nor has anyone who could follow her.
static void find_groups(Sim *sim, Arena *arena) {
  const Scenario *scenario = sim->scenario;
  sim->groups = ARENA_ARRAY(arena, Group, scenario->leader_count);
  Cell *starts = ARENA_ARRAY(arena, Cell, scenario->leader_count);
  if (arena->failed) return;
  for (int i = 0; i < scenario->start_count; i++) {
    Cell cell = grid_cell(sim->grid, scenario->starts[i].cell);
    if (scenario->starts[i].kind != KIND_LEADER || !world_has_way_out(sim->world, cell)) continue;
    starts[sim->group_count] = cell;
    const Class *class = scenario_class_at(scenario, scenario->starts[i].cell);
    sim->groups[sim->group_count++] = (Group){.start = cell, .class = class};
  }
  if (sim->group_count == 0) return;

  sim->nearest_group = ARENA_ARRAY(arena, int, sim->grid->size);
  Distance *distances = ARENA_ARRAY(arena, Distance, sim->grid->size);
  if (arena->failed) return;
  for (Cell cell = 0; cell < sim->grid->size; cell++) sim->nearest_group[cell] = NO_GROUP;
  flood_from(&sim->world->flood, starts, sim->group_count, distances, sim->nearest_group);
}

static void observe_nothing(void *observer, const Sim *sim) {
  (void)observer;
  (void)sim;
}

// A guide can stand on any cell. Without guides, only the goals and the exits have fields.
static int count_sources(const Sim *sim) {
  int sources = sim->world->exit_count;
  if (!sim->pace) return sim->group_count > 0 ? sources + sim->grid->open_cells : 0;
  if (sim->group_count > 0) sources += FIELDS_HELD; // for goals that are given later
  for (int i = 0; i < sim->group_count; i++) {
    sources += 1 + scenario_script_of(sim->scenario, sim->groups[i].class)->count;
  }
  return sources;
}

void sim_init(Sim *sim, const Scenario *scenario, const World *world, Arena *arena) {
  sim->scenario = scenario;
  sim->params = &scenario->params;
  sim->world = sim->first_world = world;
  sim->observe = observe_nothing;
  sim->grid = &world->grid;
  sim->has_ranks = ranks_can_differ(scenario);
  sim->avoids_occupied = scenario_trait_range(scenario, PARAM_KO).max > 0;
  sim->manoeuvres = manoeuvres_prepare(sim->grid, arena);
  allocate_people(&sim->people, scenario, arena);
  allocate_work(sim, arena);
  pick_rules(sim, arena);
  find_groups(sim, arena);
  // A guide's field is soon left behind, but a goal's is needed in every round until it is done.
  fields_init(&sim->fields, world, count_sources(sim), sim->pace ? 192 : 64, arena);
}
