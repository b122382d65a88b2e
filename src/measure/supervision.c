// In each run and for each class: how far on foot the children were from their teacher, and for how
// long they were beyond her sight. Once she has left, she is taken to wait at the exit.

#include "measure/measure.h"
#include "sim/guide/groups.h"

#include <math.h>

enum { DISTANCE, AWAY, CHILDREN, SERIES_COUNT };

// About a second.
static int steps_between(const Sim *sim) {
  return (int)fmax(1, 1 / sim->params->value[PARAM_STEP_SECONDS] + 0.5);
}

static double metres(const Sim *sim, double distance) {
  return distance / STRAIGHT * sim->params->value[PARAM_CELL_METRES];
}

static void before_step(Record *record, Sim *sim) {
  for (int i = 0; sim->step == 0 && i < SERIES_COUNT; i++) series_clear(&record->series[i]);
  if (sim->step % steps_between(sim) != 0) return;
  for (int i = 0; i < sim->group_count; i++) {
    Roster children = sim->groups[i].children;
    if (sim->step == 0) series_add(&record->series[CHILDREN], i, children.count);
    const Distance *field = children.count > 0 ? group_leader_field(sim, &sim->groups[i]) : NULL;
    for (int j = 0; field && j < children.count; j++) {
      Distance distance = field[sim->people.cell[children.ids[j]]];
      if (distance != UNREACHABLE) series_add(&record->series[DISTANCE], i, distance);
      series_add(&record->series[AWAY], i, metres(sim, distance) > sim->params->value[PARAM_SIGHT]);
    }
  }
}

static void write_run(const Record *record, Json *json, const char *key) {
  const Sim *sim = record->sim;
  const Series *distances = &record->series[DISTANCE];
  double seconds = steps_between(sim) * sim->params->value[PARAM_STEP_SECONDS];
  json_array(json, key);
  for (int i = 0; i < sim->group_count; i++) {
    bool is_seen = i < distances->length && distances->bins[i].count > 0;
    double away =
        series_sum(&record->series[AWAY], i) / fmax(1, series_sum(&record->series[CHILDREN], i));
    json_object(json, NULL);
    json_rounded(json, "meanMetres", is_seen ? metres(sim, series_mean(distances, i)) : 0);
    json_rounded(json, "maxMetres", is_seen ? metres(sim, distances->bins[i].max) : 0);
    json_rounded(json, "secondsAway", away * seconds);
    json_end_object(json);
  }
  json_end_array(json);
}

const Measure SUPERVISION = {.name = "supervision",
                             .series_count = SERIES_COUNT,
                             .before_step = before_step,
                             .write_run = write_run};
