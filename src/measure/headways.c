// The seconds between one departure and the next, by rank, averaged over the runs.

#include "measure/measure.h"

static void after_run(Record *record, Sim *sim) {
  const int *out_at = sim->people.out_at;
  const Person *departed = sim->departed.ids;
  for (int rank = 1; rank < sim->departed.count; rank++) {
    series_add(record->series, rank - 1, out_at[departed[rank]] - out_at[departed[rank - 1]]);
  }
}

static void write(const Record *record, const Sim *sim, Json *json, const char *name) {
  json_array(json, name);
  for (int i = 0; i < record->series->length; i++) {
    json_rounded(json, NULL, series_mean(record->series, i) * sim_seconds(sim, 1));
  }
  json_end_array(json);
}

const Measure HEADWAYS = {
    .name = "headways", .count_series = one_series, .after_run = after_run, .write = write};
