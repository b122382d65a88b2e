#include "run/run.h"

#include "scenario/size_limits.h"

#include <assert.h>

static_assert(MAX_STEPS < 1 << 24, "a Departure must hold any step");

const char *const STATUS_NAMES[] = {"running", "evacuated", "trapped", "stalled"};

static void allocate_snapshot(Snapshot *snapshot, const Scenario *scenario, Arena *arena) {
  int people = scenario->people;
  Bodies *bodies = &snapshot->bodies;
  bodies->id = ARENA_ARRAY(arena, Person, people);
  bodies->x = ARENA_ARRAY(arena, float, people);
  bodies->y = ARENA_ARRAY(arena, float, people);
  bodies->kind = ARENA_ARRAY(arena, uint8_t, people);
  bodies->facing = ARENA_ARRAY(arena, uint8_t, people);
  bodies->state = ARENA_ARRAY(arena, uint8_t, people);
  bodies->partner = ARENA_ARRAY(arena, Person, people);
  bodies->group = ARENA_ARRAY(arena, int, people);
  if (scenario->features & FEATURE_QUEUES) bodies->held_ticks = ARENA_ARRAY(arena, int, people);
  if (scenario->leader_count > 0) snapshot->leader_distances = ARENA_ARRAY(arena, Distance, people);
}

void run_init(Run *run, const Scenario *scenario, const World *world, Arena *arena) {
  int people = scenario->people;
  run->scenario = scenario;
  run->model = model_for(&scenario->params);
  run->first_world = run->world = world;
  run->events.departures = ARENA_ARRAY(arena, Departure, people);
  run->events.leavers.ids = ARENA_ARRAY(arena, Person, people);
  run->snapshot = ARENA_ARRAY(arena, Snapshot, 1);
  if (arena->failed) return;
  allocate_snapshot(run->snapshot, scenario, arena);
  run->state = run->model->create(scenario, world, &run->events, arena);
}

static void apply_due_closures(Run *run) {
  double seconds = run_seconds(run, run->step * TICKS_PER_STEP);
  while (run->world->later && run->world->closes_at <= seconds + 1e-9) {
    run->world = run->world->later;
    run->model->enter_world(run->state, run->world);
  }
}

static Status status_of(const Run *run) {
  const Events *events = &run->events;
  assert(events->trapped >= 0 && events->trapped <= run_count_inside(run));
  if (run_count_inside(run) == events->trapped)
    return events->trapped > 0 ? STATUS_TRAPPED : STATUS_EVACUATED;
  bool has_stalled = run->step >= run_param(run, PARAM_MAX_STEPS) ||
                     run->step - events->last_progress_step >= run_param(run, PARAM_STALL_STEPS);
  return has_stalled ? STATUS_STALLED : STATUS_RUNNING;
}

void run_restart(Run *run, double seed) {
  Events *events = &run->events;
  events->departure_count = events->leavers.count = 0;
  events->trapped = events->last_progress_step = 0;
  run->seed = seed;
  run->step = 0;
  run->person_steps = 0;
  run->world = run->first_world;
  run->snapshot->has_everyone = false;
  run->model->reset(run->state, (uint64_t)seed);
  run->status = status_of(run);
  apply_due_closures(run); // so that the routes at the alarm avoid what is closed by then
}

void run_step(Run *run) {
  assert(run->status == STATUS_RUNNING);
  run->person_steps += run_count_inside(run);
  run->events.leavers.count = 0;
  run->snapshot->has_everyone = false;
  apply_due_closures(run);
  run->model->step(run->state);
  run->step++;
  run->status = status_of(run);
}

const Bodies *run_bodies(const Run *run) {
  Bodies *bodies = &run->snapshot->bodies;
  if (run->snapshot->has_everyone) return bodies;
  bodies->count = run->scenario->people;
  for (Person person = 0; person < bodies->count; person++) bodies->id[person] = person;
  run->model->bodies(run->state, bodies);
  run->snapshot->has_everyone = true;
  return bodies;
}

const Bodies *run_bodies_on_map(const Run *run) {
  Bodies *bodies = &run->snapshot->bodies;
  int people = run_bodies(run)->count;
  bodies->count = 0;
  for (Person person = 0; person < people; person++) {
    if (bodies->state[person] & BODY_ON_MAP) bodies->id[bodies->count++] = person;
  }
  if (bodies->count == people) return bodies;
  run->snapshot->has_everyone = false;
  run->model->bodies(run->state, bodies);
  return bodies;
}

const Bodies *run_leavers(const Run *run) {
  Bodies *bodies = &run->snapshot->bodies;
  Roster leavers = run->events.leavers;
  for (bodies->count = 0; bodies->count < leavers.count; bodies->count++)
    bodies->id[bodies->count] = leavers.ids[bodies->count];
  run->snapshot->has_everyone = false;
  run->model->bodies(run->state, bodies);
  return bodies;
}

const Distance *run_leader_distances(const Run *run) {
  assert(run_class_count(run) > 0);
  Distance *distances = run->snapshot->leader_distances;
  for (Person person = 0; person < run->scenario->people; person++) distances[person] = NO_LEADER;
  run->model->classes->leader_distances(run->state, distances);
  return distances;
}

void run_field(const Run *run, int group, float *values) {
  assert(group >= NO_GROUP && group < run_class_count(run));
  if (run->model->field) {
    run->model->field(run->state, group, values);
  } else {
    field_copy(&run->world->grid, run->world->exit_field, values);
  }
}
