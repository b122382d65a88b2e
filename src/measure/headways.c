// The seconds between one departure and the next, by rank, averaged over the runs.

#include "measure/measure.h"

static void after_run(Record *record, const Run *run) {
  const Departure *departures = run->events.departures;
  for (int rank = 1; rank < run->events.departure_count; rank++) {
    series_add(record->series, rank - 1,
               departure_tick(departures[rank]) - departure_tick(departures[rank - 1]));
  }
}

static void write(const Record *record, Json *json, const char *key) {
  const Run *run = record->run;
  json_array(json, key);
  for (int i = 0; i < record->series->length; i++) {
    json_rounded(json, NULL, series_mean(record->series, i) * run_seconds(run, 1));
  }
  json_end_array(json);
}

const Measure HEADWAYS = {
    .name = "headways", .series_count = 1, .after_run = after_run, .write = write};
