#include "models/floor_field/floor_field.h"

#include "models/cells/contest.h"
#include "models/cells/routes.h"
#include "models/floor_field/manoeuvres.h"

static Features features(const Params *params) {
  bool has_events = param_int(params, PARAM_CLOCK) == CLOCK_EVENTS;
  bool has_bonds = param_int(params, PARAM_CYCLES) == CYCLES_WAIT;
  Features all =
      FEATURE_FLOOR_FIELD | FEATURE_WHOLE_CELLS | FEATURE_RULE_OF_CHOICE | FEATURE_THIN_WALLS;
  all |= has_events ? FEATURE_EVENT_TIME : FEATURE_DOORWAYS | FEATURE_NOMINAL_TIME;
  if (has_bonds) all |= FEATURE_BONDS;
  if (!has_events && !has_bonds) all |= FEATURE_CLASSES;
  if (param_int(params, PARAM_CHOICE) == CHOICE_PREDICTION) all |= FEATURE_PREDICTION;
  return all;
}

static void create_classes(FloorField *model, Arena *arena) {
  enum { FIELD_MEGABYTES = 64 }; // a guide's field is soon left behind
  GridSim *sim = &model->sim;
  model->guide_ready_at = ARENA_ARRAY(arena, int, sim->group_count);
  model->draws = ARENA_ARRAY(arena, DrawnManoeuvre, sim->people.count / 2);
  model->manoeuvres = manoeuvres_prepare(sim->grid, arena);
  pairs_init(&model->pairs, sim, arena);
  // A guide can stand on any cell.
  int sources = sim->world->exit_count + sim->grid->open_cells;
  fields_init(&sim->fields, sim->world, sources, FIELD_MEGABYTES, arena);
}

static void *create(const Scenario *scenario, const World *world, Events *events, Arena *arena) {
  FloorField *model = ARENA_ARRAY(arena, FloorField, 1);
  if (!model) return NULL;
  GridSim *sim = &model->sim;
  int people = scenario->people;
  grid_sim_init(sim, scenario, world, events, arena);
  model->has_events = scenario->features & FEATURE_EVENT_TIME;
  model->has_bonds = scenario->features & FEATURE_BONDS;
  model->avoids_occupied = scenario_trait_range(scenario, PARAM_KO).max > 0;
  model->momentum = ARENA_ARRAY(arena, uint8_t, people);
  model->overlooked = ARENA_ARRAY(arena, bool, people);
  model->directions = ARENA_ARRAY(arena, uint8_t, people);
  model->due_room = ARENA_ARRAY(arena, Person, model->has_events ? people : 0);
  model->outsiders.ids = ARENA_ARRAY(arena, Person, scenario->doorway_count > 0 ? people : 0);
  if (sim->group_count > 0) create_classes(model, arena);
  if (param_int(sim->params, PARAM_CHOICE) == CHOICE_MIXTURE)
    weight_cache_init(&model->weights, sim, arena);
  if (model->has_bonds) {
    bonds_init(&model->bonds, sim, arena);
  } else {
    claims_init(&model->claims, sim, arena);
  }
  return model;
}

static void reset(void *state, uint64_t seed) {
  FloorField *model = state;
  GridSim *sim = &model->sim;
  for (Person person = 0; person < sim->people.count; person++) {
    // Every bond is to someone's cell.
    if (model->has_bonds) model->bonds.claims[sim->people.cell[person]] = 0;
    model->momentum[person] = STAY;
    model->overlooked[person] = false;
  }
  for (int i = 0; i < sim->group_count; i++) model->guide_ready_at[i] = 0;
  model->outsiders.count = model->draw_count = 0;
  grid_sim_reset(sim, seed, NULL);
}

static void step(void *state) {
  FloorField *model = state;
  GridSim *sim = &model->sim;
  model->draw_count = 0;
  guide_groups(model);
  while (select_due(model)) {
    choose_targets(model);
    resolve_and_move(model);
  }
  if (grid_sim_end_step(sim) && anyone_came_nearer(sim))
    sim->events->last_progress_step = sim->step;
}

static void bodies(const void *state, Bodies *listed) {
  const FloorField *model = state;
  grid_sim_bodies(&model->sim, listed);
  for (int i = 0; i < listed->count; i++) {
    if (model->overlooked[listed->id[i]]) listed->state[i] |= BODY_OVERLOOKED;
  }
}

static ClassState describe(void *state, int index) {
  const GridSim *sim = state;
  const Group *group = &sim->groups[index];
  ClassState class = describe_group(sim, group, group->arrived_at != NOT_YET);
  bool waits_from_arrival = param_int(sim->params, PARAM_WAIT_FROM) == WAIT_FROM_ARRIVAL;
  if (class.awaits != AWAITS_WAY && waits_from_arrival && group_goal(group)->wait_steps > 0)
    class.awaits = AWAITS_WAIT;
  return class;
}

static void leader_distances(void *state, Distance *distances) {
  measure_leader_distances(state, cached_leader_field, distances);
}

static void write_route(void *state, int index, Json *json) {
  GridSim *sim = state;
  write_group_route(sim, sim->groups[index], json);
}

static const ModelClasses CLASSES = {count_groups, describe, set_group_script, leader_distances,
                                     write_route};

static const ModelMeasure *const MEASURES[] = {&ORIENTATION, &CONFLICTS, NULL};

const Model FLOOR_FIELD = {
    .features = features,
    .create = create,
    .reset = reset,
    .step = step,
    .bodies = bodies,
    .field = copy_group_field,
    .classes = &CLASSES,
    .measures = MEASURES,
};
