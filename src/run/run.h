// One run of a scenario, under any model: its clock, its closures and its end.

#pragma once

#include "models/model.h"

typedef enum Status { STATUS_RUNNING, STATUS_EVACUATED, STATUS_TRAPPED, STATUS_STALLED } Status;

extern const char *const STATUS_NAMES[];

// The model fills these only when they are asked for, so a run that nobody watches pays nothing.
typedef struct Snapshot {
  Bodies bodies;
  bool has_everyone; // by id, as they are now
  Distance *leader_distances;
} Snapshot;

typedef struct Run {
  const Scenario *scenario;
  const Model *model;
  void *state; // the model's own

  const World *first_world;
  const World *world; // as the closures so far have left it

  double seed;
  Status status;
  int step;
  double person_steps; // the people inside at the start of each step, summed
  Events events;
  Snapshot *snapshot;
} Run;

// Allocates all that any run will need.
void run_init(Run *run, const Scenario *scenario, const World *world, Arena *arena);

void run_restart(Run *run, double seed);

// Only while the status is STATUS_RUNNING.
void run_step(Run *run);

// Everyone, by id. They last until the next call of any function here.
const Bodies *run_bodies(const Run *run);

// Those on the map in the order of their ids, and those who left it in the last step.
const Bodies *run_bodies_on_map(const Run *run);
const Bodies *run_leavers(const Run *run);

// As `Model` describes it. A model that has none of its own gives the way to the nearest exit.
void run_field(const Run *run, int group, float *values);

// By id, as `ModelClasses` describes them.
const Distance *run_leader_distances(const Run *run);

static inline int run_class_count(const Run *run) {
  return run->model->classes ? run->model->classes->count(run->state) : 0;
}

static inline ClassState run_class(const Run *run, int group) {
  return run->model->classes->describe(run->state, group);
}

static inline int run_count_inside(const Run *run) {
  return run->scenario->people - run->events.departure_count;
}

static inline double run_param(const Run *run, Param param) {
  return run->scenario->params.value[param];
}

static inline double run_seconds(const Run *run, int ticks) {
  return (double)ticks / TICKS_PER_STEP * run_param(run, PARAM_STEP_SECONDS);
}

// The cell that holds a position. Nobody is ever left of, or below, the first cell's outer edge.
static inline Point point_at(Position position) {
  return (Point){(int)((double)position.x + 0.5), (int)((double)position.y + 0.5)};
}

static inline Point body_point(const Bodies *bodies, int index) {
  return point_at((Position){bodies->x[index], bodies->y[index]});
}
