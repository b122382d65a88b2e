// The seconds between one departure and the next, by rank, averaged over the runs.

#include "measure/measure.h"

static void after_run(Record *record, Sim *sim) {
  const int *out_at = sim->people.out_at;
  const Person *departed = sim->departed.ids;
  for (int rank = 1; rank < sim->departed.count; rank++) {
    series_add(record->series, rank - 1, out_at[departed[rank]] - out_at[departed[rank - 1]]);
  }
}

static void write(const Record *record, Json *json, const char *key) {
  const Sim *sim = record->sim;
  json_array(json, key);
  for (int i = 0; i < record->series->length; i++) {
    json_rounded(json, NULL, series_mean(record->series, i) * sim_seconds(sim, 1));
  }
  json_end_array(json);
}

const Measure HEADWAYS = {
    .name = "headways", .series_count = 1, .after_run = after_run, .write = write};
