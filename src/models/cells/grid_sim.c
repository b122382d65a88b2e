// The memory that the models on a grid share, and how its people are shown.

#include "models/cells/grid_sim.h"

#include "base/order.h"

static void allocate_people(People *people, const Scenario *scenario, Arena *arena) {
  int count = scenario->people;
  people->cell = ARENA_ARRAY(arena, Cell, count);
  people->kind = ARENA_ARRAY(arena, uint8_t, count);
  people->facing = ARENA_ARRAY(arena, uint8_t, count);
  people->partner = ARENA_ARRAY(arena, Person, count);
  people->group = ARENA_ARRAY(arena, int, count);
  people->ready_at = ARENA_ARRAY(arena, int, count);
  people->is_out = ARENA_ARRAY(arena, bool, count);
  people->best = ARENA_ARRAY(arena, Distance, count);
  for (int trait = 0; trait < TRAIT_COUNT; trait++) {
    if (!scenario_uses(scenario, trait)) continue;
    people->trait[trait] = ARENA_ARRAY(arena, float, count);
    people->traits_in_use |= 1U << trait;
  }
  people->count = count;
}

static void allocate_work(GridSim *sim, Arena *arena) {
  const Scenario *scenario = sim->scenario;
  int people = sim->people.count;
  sim->occupant = ARENA_ARRAY(arena, Person, sim->grid->size);
  sim->moves = ARENA_ARRAY(arena, Move, people);
  int ways_out = sim->world->exit_cell_count + scenario->doorway_count;
  bool is_one_a_cell = scenario->features & FEATURE_WHOLE_CELLS;
  sim->arrivals = ARENA_ARRAY(arena, Person, is_one_a_cell ? min(people, ways_out + 1) : people);
  size_t floor_cells = scenario->crowd_count > 0 ? (size_t)sim->grid->open_cells : 0;
  sim->vacant = arena_reserve(arena, floor_cells, sizeof(Cell));
  // A child is on three rosters.
  sim->roster_room = ARENA_ARRAY(arena, Person, scenario->leader_count > 0 ? 3 * people : people);
  if (arena->failed) return;
  for (Cell cell = 0; cell < sim->grid->size; cell++) sim->occupant[cell] = NOBODY;
}

// A leader with no way out has no class: nor has anyone who could follow her.
static void find_groups(GridSim *sim, Arena *arena) {
  const Scenario *scenario = sim->scenario;
  sim->groups = ARENA_ARRAY(arena, Group, scenario->leader_count);
  Cell *starts = ARENA_ARRAY(arena, Cell, scenario->leader_count);
  if (arena->failed) return;
  for (int i = 0; i < scenario->leader_count; i++) {
    Cell cell = grid_cell(sim->grid, scenario->teachers[i].cell);
    if (!world_has_way_out(sim->world, cell)) continue;
    starts[sim->group_count] = cell;
    sim->groups[sim->group_count++].teacher = &scenario->teachers[i];
  }
  if (sim->group_count == 0) return;

  sim->nearest_group = ARENA_ARRAY(arena, int, sim->grid->size);
  Distance *distances = ARENA_ARRAY(arena, Distance, sim->grid->size);
  if (arena->failed) return;
  for (Cell cell = 0; cell < sim->grid->size; cell++) sim->nearest_group[cell] = NO_GROUP;
  flood_from(&sim->world->flood, starts, sim->group_count, distances, sim->nearest_group);
}

void grid_sim_init(GridSim *sim, const Scenario *scenario, const World *world, Events *events,
                   Arena *arena) {
  sim->scenario = scenario;
  sim->params = &scenario->params;
  sim->events = events;
  sim->world = sim->first_world = world;
  sim->grid = &world->grid;
  allocate_people(&sim->people, scenario, arena);
  allocate_work(sim, arena);
  find_groups(sim, arena);
}

bool grid_sim_end_step(GridSim *sim) {
  enum { QUIET_STEPS = 8 };
  int quiet_steps = ++sim->step - sim->events->last_progress_step;
  return quiet_steps >= min(QUIET_STEPS, param_int(sim->params, PARAM_STALL_STEPS));
}

static uint8_t state_of(const GridSim *sim, Person person) {
  if (!sim_is_inside(sim, person)) return sim_is_on_map(sim, person) ? BODY_ON_MAP : 0;
  return BODY_INSIDE | BODY_ON_MAP | (sim_has_way_out(sim, person) ? 0 : BODY_TRAPPED);
}

void grid_sim_bodies(const GridSim *sim, Bodies *bodies) {
  const People *people = &sim->people;
  for (int i = 0; i < bodies->count; i++) {
    Person person = bodies->id[i];
    Point point = grid_point(sim->grid, people->cell[person]);
    bodies->x[i] = (float)point.x;
    bodies->y[i] = (float)point.y;
    bodies->kind[i] = people->kind[person];
    bodies->facing[i] = people->facing[person];
    bodies->state[i] = state_of(sim, person);
    bodies->partner[i] = people->partner[person];
    bodies->group[i] = people->group[person];
  }
}
