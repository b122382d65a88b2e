// In each run and for each class: how far on foot the children were from their teacher, and for how
// long they were beyond her sight. Once she has left, she is taken to wait at the exit.

#include "measure/measure.h"

#include <math.h>

enum { DISTANCE, AWAY, CHILDREN, SERIES_COUNT };

// About a second.
static int steps_between(const Run *run) {
  return (int)fmax(1, 1 / run_param(run, PARAM_STEP_SECONDS) + 0.5);
}

static double metres(const Run *run, double distance) {
  return distance / STRAIGHT * run_param(run, PARAM_CELL_METRES);
}

static void before_step(Record *record, const Run *run) {
  for (int i = 0; run->step == 0 && i < SERIES_COUNT; i++) series_clear(&record->series[i]);
  if (run->step % steps_between(run) != 0 || run_class_count(run) == 0) return;
  const Distance *distances = run_leader_distances(run);
  const Bodies *bodies = run_bodies(run);
  for (Person child = 0; child < bodies->count; child++) {
    Distance distance = distances[child];
    if (distance == NO_LEADER) continue;
    int group = bodies->group[child];
    if (run->step == 0) series_add(&record->series[CHILDREN], group, 1);
    if (distance != UNREACHABLE) series_add(&record->series[DISTANCE], group, distance);
    series_add(&record->series[AWAY], group, metres(run, distance) > run_param(run, PARAM_SIGHT));
  }
}

static void write_run(const Record *record, Json *json, const char *key) {
  const Run *run = record->run;
  const Series *distances = &record->series[DISTANCE];
  double seconds = steps_between(run) * run_param(run, PARAM_STEP_SECONDS);
  json_array(json, key);
  for (int i = 0; i < run_class_count(run); i++) {
    bool is_seen = i < distances->length && distances->bins[i].count > 0;
    double away =
        series_sum(&record->series[AWAY], i) / fmax(1, series_sum(&record->series[CHILDREN], i));
    json_object(json, NULL);
    json_rounded(json, "meanMetres", is_seen ? metres(run, series_mean(distances, i)) : 0);
    json_rounded(json, "maxMetres", is_seen ? metres(run, distances->bins[i].max) : 0);
    json_rounded(json, "secondsAway", away * seconds);
    json_end_object(json);
  }
  json_end_array(json);
}

const Measure SUPERVISION = {.name = "supervision",
                             .series_count = SERIES_COUNT,
                             .before_step = before_step,
                             .write_run = write_run};
