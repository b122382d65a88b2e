// For each cell in an average run: the steps for which it held someone, and the seconds for which
// someone was held up on it.

#include "measure/measure.h"
#include "sim/paced/pace.h"

static void count_present(Record *record, Sim *sim) {
  for (Person person = 0; person < sim->people.count; person++) {
    if (!sim_is_inside(sim, person) || sim->people.overlooked[person]) continue;
    series_add(record->series, sim->people.cell[person], 1);
  }
}

static void count_held(Record *record, Sim *sim) {
  for (Person person = 0; sim->pace && person < sim->people.count; person++) {
    if (sim->pace->held[person] > 0) series_add(record->series, sim->people.cell[person], 1);
  }
}

static void write_map(const Record *record, Json *json, const char *key, double unit) {
  const Sim *sim = record->sim;
  json_array(json, key);
  FOR_EACH_POINT (point, grid_area(sim->grid)) {
    double steps = series_sum(record->series, grid_cell(sim->grid, point));
    json_rounded(json, NULL, unit * steps / record->runs);
  }
  json_end_array(json);
}

static void write_steps(const Record *record, Json *json, const char *key) {
  write_map(record, json, key, 1);
}

static void write_seconds(const Record *record, Json *json, const char *key) {
  write_map(record, json, key, record->sim->params->value[PARAM_STEP_SECONDS]);
}

const Measure QUEUES = {
    .name = "queues", .series_count = 1, .after_step = count_held, .write = write_seconds};

const Measure HEAT = {
    .name = "heat", .series_count = 1, .before_step = count_present, .write = write_steps};
