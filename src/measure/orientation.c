// The share of the manoeuvres that pairs draw which face the wrong way, by the rounded distance of
// the nearer child from the leader.

#include "measure/measure.h"

#include <math.h>

static void after_step(Record *record, Sim *sim) {
  for (int i = 0; i < sim->draw_count; i++) {
    Draw draw = sim->draws[i];
    series_add(record->series, (int)rintf(draw.cells_to_leader), draw.faces_wrong_way);
  }
}

static void write(const Record *record, Json *json, const char *key) {
  const Series *series = record->series;
  json_array(json, key);
  for (int cells = 0; cells < series->length; cells++) {
    if (series->bins[cells].count == 0) continue;
    json_object(json, NULL);
    json_number(json, "distance", cells);
    json_number(json, "manoeuvres", series->bins[cells].count);
    json_rounded(json, "wrongRatio", series_mean(series, cells));
    json_end_object(json);
  }
  json_end_array(json);
}

const Measure ORIENTATION = {
    .name = "orientation", .series_count = 1, .after_step = after_step, .write = write};
