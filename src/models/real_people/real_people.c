#include "models/real_people/real_people.h"

#include "base/order.h"
#include "models/cells/contest.h"
#include "models/cells/due.h"
#include "models/cells/moves.h"
#include "models/cells/routes.h"

#include <string.h>

static bool is_chosen(const Params *params) { return param_is(params, PARAM_CLOCK, "speeds"); }

static Features features(const Params *params) {
  (void)params;
  return FEATURE_CLASSES | FEATURE_THIN_WALLS | FEATURE_STAIRS | FEATURE_CLOSURES |
         FEATURE_ASSIGNED_EXITS | FEATURE_TRUE_WIDTHS | FEATURE_SPEEDS | FEATURE_QUEUES |
         FEATURE_WHOLE_CELLS;
}

static int round_ticks(const Scenario *scenario) {
  const double *value = scenario->params.value;
  double fastest = scenario_trait_range(scenario, PARAM_SPEED).max;
  double cells_per_step = fastest * value[PARAM_STEP_SECONDS] / value[PARAM_CELL_METRES];
  int rounds = 2;
  while (rounds < cells_per_step || TICKS_PER_STEP % rounds != 0) rounds++;
  return TICKS_PER_STEP / rounds;
}

static void mark_door(const GridSim *sim, const Gate *gate, float *narrowing) {
  const Grid *grid = sim->grid;
  Cell first = min(grid_cell(grid, gate->from), grid_cell(grid, gate->to));
  Cell last = max(grid_cell(grid, gate->from), grid_cell(grid, gate->to));
  int along = grid->step[gate->from.x == gate->to.x ? NORTH : EAST];
  double drawn =
      scenario_open_cells_of(sim->scenario, gate) * sim->params->value[PARAM_CELL_METRES];
  for (Cell cell = first; cell <= last; cell += along)
    narrowing[cell] = (float)(drawn / gate->metres);
}

static float *mark_doors(const GridSim *sim, Arena *arena) {
  float *narrowing = NULL;
  for (int i = 0; i < sim->scenario->gate_count; i++) {
    const Gate *gate = &sim->scenario->gates[i];
    if (gate->metres == 0) continue;
    if (!narrowing) {
      narrowing = ARENA_ARRAY(arena, float, sim->grid->size);
      if (!narrowing) return NULL;
      for (Cell cell = 0; cell < sim->grid->size; cell++) narrowing[cell] = 1;
    }
    mark_door(sim, gate, narrowing);
  }
  return narrowing;
}

// Only the goals and the exits have fields, and each is needed in every round until it is done.
static void create_fields(GridSim *sim, Arena *arena) {
  enum { FIELD_MEGABYTES = 192 };
  int sources = sim->world->exit_count;
  if (sim->group_count > 0) sources += FIELDS_HELD; // for goals that are given later
  for (int i = 0; i < sim->group_count; i++) {
    sources += 1 + scenario_script_of(sim->scenario, sim->groups[i].teacher->class)->count;
  }
  fields_init(&sim->fields, sim->world, sources, FIELD_MEGABYTES, arena);
}

static void *create(const Scenario *scenario, const World *world, Events *events, Arena *arena) {
  RealPeople *model = ARENA_ARRAY(arena, RealPeople, 1);
  if (!model) return NULL;
  GridSim *sim = &model->sim;
  int people = scenario->people;
  grid_sim_init(sim, scenario, world, events, arena);
  model->round_ticks = round_ticks(scenario);
  model->ticks_per_second = (float)(TICKS_PER_STEP / sim->params->value[PARAM_STEP_SECONDS]);
  model->open_at = ARENA_ARRAY(arena, int, sim->grid->size);
  model->narrowing = mark_doors(sim, arena);
  model->aim = ARENA_ARRAY(arena, FieldSource, people);
  model->held = ARENA_ARRAY(arena, int, people);
  model->queued = ARENA_ARRAY(arena, int, people);
  model->single_until = ARENA_ARRAY(arena, int, people);
  model->is_idle = ARENA_ARRAY(arena, bool, people);
  model->keeps_exit = ARENA_ARRAY(arena, bool, people);
  model->is_moving = ARENA_ARRAY(arena, bool, people);
  model->due_walkers.ids = ARENA_ARRAY(arena, Person, people);
  model->pushing.ids = ARENA_ARRAY(arena, Person, people);
  claims_init(&model->claims, sim, arena);
  create_fields(sim, arena);
  if (sim->group_count == 0) return model;
  model->formations = ARENA_ARRAY(arena, Formation, sim->group_count);
  pairs_init(&model->pairs, sim, arena);
  nearby_init(&model->nearby, sim, arena);
  return model;
}

static void place(GridSim *sim, Person person, const Crowd *crowd, const double *traits) {
  (void)traits;
  RealPeople *model = (RealPeople *)sim;
  const Place *exit = crowd ? crowd->exit : NULL;
  model->open_at[sim->people.cell[person]] = OCCUPIED;
  sim->people.ready_at[person] = model->single_until[person] = delay_ticks(model, person);
  model->held[person] = model->queued[person] = 0;
  model->is_idle[person] = true;
  model->keeps_exit[person] = exit != NULL;
  model->aim[person] = NEAREST_EXIT_AIM;
  if (!exit) return;
  int index = sim->world->nearest_exit[grid_cell(sim->grid, exit->cell)];
  model->aim[person] = sim_exit_source(sim, index);
}

static void reset(void *state, uint64_t seed) {
  RealPeople *model = state;
  GridSim *sim = &model->sim;
  model->deadline = 0;
  memset(model->open_at, 0, sizeof(int) * sim->grid->size);
  grid_sim_reset(sim, seed, place);
  for (int i = 0; i < sim->group_count; i++) {
    model->formations[i] = (Formation){.group = &sim->groups[i]};
    formation_restart(&model->formations[i]);
  }
}

static void enter_world(void *state, const World *world) {
  RealPeople *model = state;
  GridSim *sim = &model->sim;
  sim->world = world;
  sim->grid = &world->grid;
  fields_enter(&sim->fields, world, ++sim->closings);
  build_rosters(sim);
  for (Person person = 0; person < sim->people.count; person++) {
    sim->people.best[person] = UNREACHABLE;
    if (!sim_is_inside(sim, person) || sim_has_way_out(sim, person)) continue;
    // Someone who is trapped stands in no queue.
    model->held[person] = 0;
    model->is_idle[person] = true;
  }
  for (int i = 0; i < sim->group_count; i++) model->formations[i].nearest = INT64_MAX;
}

bool select_next_round(RealPeople *model) {
  GridSim *sim = &model->sim;
  if (model->deadline == sim_end_of_step(sim)) return false;
  sim->now = model->deadline;
  model->deadline += model->round_ticks;
  model->due_walkers = due_walkers(sim, model->deadline - 1, model->due_walkers.ids);
  select_due_children(sim, model->deadline - 1);
  return true;
}

static void step(void *state) {
  RealPeople *model = state;
  GridSim *sim = &model->sim;
  lead_classes(model);
  while (select_next_round(model)) {
    choose_moves(model);
    settle_claims(sim, &model->claims);
    squeeze_past_others(model);
    time_moves(model);
    apply_moves(sim);
  }
  if (grid_sim_end_step(sim) && has_anyone_advanced(model))
    sim->events->last_progress_step = sim->step;
}

static void bodies(const void *state, Bodies *listed) {
  const RealPeople *model = state;
  grid_sim_bodies(&model->sim, listed);
  for (int i = 0; i < listed->count; i++) {
    if (model->held[listed->id[i]] > 0) listed->state[i] |= BODY_HELD_UP;
    listed->held_ticks[i] = model->queued[listed->id[i]] * model->round_ticks;
  }
}

// As it will be in the next step, so that what is shown follows a closure at once.
static Group rerouted(GridSim *sim, int index) {
  Group group = sim->groups[index];
  return sim->closings > 0 && group_size(&group) > 0 ? reroute_group(sim, group) : group;
}

static bool has_yet_to_start(const RealPeople *model, const Group *group) {
  bool has_all = group->leader == NOBODY || has_started(model, group->leader);
  for (int i = 0; i < group->children.count; i++)
    has_all &= has_started(model, group->children.ids[i]);
  return !has_all;
}

static ClassState describe(void *state, int index) {
  RealPeople *model = state;
  GridSim *sim = &model->sim;
  const Formation *formation = &model->formations[index];
  Group group = rerouted(sim, index);
  bool is_led = group.leader != NOBODY;
  bool is_there = group.arrived_at != NOT_YET ||
                  (is_led && sim->people.cell[group.leader] == group_goal_cell(sim, &group));
  ClassState class = describe_group(sim, &group, is_there);
  if (is_led && formation->leader_waits && formation->leads_from_front &&
      class.awaits != AWAITS_WAIT)
    class.awaits = AWAITS_STRAGGLER;
  for (int i = 0; i < group.children.count; i++)
    class.held_up += model->held[group.children.ids[i]] > 0;
  if (has_yet_to_start(model, &group)) class.awaits = AWAITS_START;
  return class;
}

static void set_script(void *state, int index, const Script *script) {
  RealPeople *model = state;
  set_group_script(state, index, script);
  formation_restart(&model->formations[index]);
}

static void leader_distances(void *state, Distance *distances) {
  measure_leader_distances(state, nearby_leader_field, distances);
}

static void write_route(void *state, int index, Json *json) {
  write_group_route(state, rerouted(state, index), json);
}

static const ModelClasses CLASSES = {count_groups, describe, set_script, leader_distances,
                                     write_route};

static const ModelMeasure *const MEASURES[] = {&CONFLICTS, NULL};

const Model REAL_PEOPLE = {
    .is_chosen = is_chosen,
    .features = features,
    .create = create,
    .reset = reset,
    .step = step,
    .bodies = bodies,
    .enter_world = enter_world,
    .field = copy_group_field,
    .classes = &CLASSES,
    .measures = MEASURES,
};
