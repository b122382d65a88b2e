// The steps for which each cell held someone, in an average run.

#include "measure/measure.h"

static void before_step(Record *record, Sim *sim) {
  for (Person person = 0; person < sim->people.count; person++) {
    if (!sim_is_inside(sim, person) || sim->people.overlooked[person]) continue;
    series_add(record->series, sim->people.cell[person], 1);
  }
}

static void write(const Record *record, const Sim *sim, Json *json, const char *name) {
  json_array(json, name);
  for (Point point = {0, 0}; point.y < sim->grid->height; point.y++) {
    for (point.x = 0; point.x < sim->grid->width; point.x++) {
      double steps = series_sum(record->series, grid_cell(sim->grid, point));
      json_rounded(json, NULL, steps / record->runs);
    }
  }
  json_end_array(json);
}

const Measure HEAT = {
    .name = "heat", .count_series = one_series, .before_step = before_step, .write = write};
