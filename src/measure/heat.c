// For each cell in an average run: the steps for which it held someone, and the seconds for which
// someone was held up on it.

#include "measure/measure.h"
#include "sim/paced/pace.h"

static void before_step(Record *record, Sim *sim) {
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

static void write_map(const Record *record, const Sim *sim, Json *json, const char *name,
                      double unit) {
  json_array(json, name);
  for (Point point = {0, 0}; point.y < sim->grid->height; point.y++) {
    for (point.x = 0; point.x < sim->grid->width; point.x++) {
      double steps = series_sum(record->series, grid_cell(sim->grid, point));
      json_rounded(json, NULL, unit * steps / record->runs);
    }
  }
  json_end_array(json);
}

static void write(const Record *record, const Sim *sim, Json *json, const char *name) {
  write_map(record, sim, json, name, 1);
}

static void write_seconds(const Record *record, const Sim *sim, Json *json, const char *name) {
  write_map(record, sim, json, name, sim->params->value[PARAM_STEP_SECONDS]);
}

const Measure QUEUES = {
    .name = "queues", .count_series = one_series, .after_step = count_held, .write = write_seconds};

const Measure HEAT = {
    .name = "heat", .count_series = one_series, .before_step = before_step, .write = write};
