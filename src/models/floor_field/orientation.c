// The share of the manoeuvres that pairs draw which face the wrong way, by the rounded distance of
// the nearer child from the leader.

#include "models/floor_field/floor_field.h"

#include <math.h>

static void after_step(const void *state, Series *series) {
  const FloorField *model = state;
  for (int i = 0; i < model->draw_count; i++) {
    DrawnManoeuvre draw = model->draws[i];
    series_add(series, (int)rintf(draw.cells_to_leader), draw.faces_wrong_way);
  }
}

static void write(const Series *series, Json *json, const char *key) {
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

const ModelMeasure ORIENTATION = {.name = "orientation", .after_step = after_step, .write = write};
