// For each cell in an average run: the steps for which it held someone, and the seconds for which
// someone was held up on it.

#include "measure/measure.h"

// Those who are `wanted`, and not `unwanted`.
static void count_bodies(Record *record, const Run *run, uint8_t wanted, uint8_t unwanted) {
  const Bodies *bodies = run_bodies(run);
  for (int i = 0; i < bodies->count; i++) {
    if ((bodies->state[i] & (wanted | unwanted)) != wanted) continue;
    series_add(record->series, scenario_index(run->scenario, body_point(bodies, i)), 1);
  }
}

static void count_present(Record *record, const Run *run) {
  count_bodies(record, run, BODY_INSIDE, BODY_OVERLOOKED);
}

static void count_held(Record *record, const Run *run) {
  count_bodies(record, run, BODY_HELD_UP, 0);
}

static void write_map(const Record *record, Json *json, const char *key, double unit) {
  const Scenario *scenario = record->run->scenario;
  json_array(json, key);
  for (int cell = 0; cell < scenario->width * scenario->height; cell++)
    json_rounded(json, NULL, unit * series_sum(record->series, cell) / record->runs);
  json_end_array(json);
}

static void write_steps(const Record *record, Json *json, const char *key) {
  write_map(record, json, key, 1);
}

static void write_seconds(const Record *record, Json *json, const char *key) {
  write_map(record, json, key, run_param(record->run, PARAM_STEP_SECONDS));
}

const Measure QUEUES = {
    .name = "queues", .series_count = 1, .after_step = count_held, .write = write_seconds};

const Measure HEAT = {
    .name = "heat", .series_count = 1, .before_step = count_present, .write = write_steps};
