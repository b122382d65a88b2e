// In an average run: the cells that were claimed, those for which equals tied, and those that
// friction then left empty.

#include "measure/measure.h"

static const char *const NAMES[] = {"claimed", "contested", "blocked"};

static void after_run(Record *record, Sim *sim) {
  series_add(record->series, 0, (double)sim->conflicts.claimed);
  series_add(record->series, 1, (double)sim->conflicts.contested);
  series_add(record->series, 2, (double)sim->conflicts.blocked);
}

static void write(const Record *record, Json *json, const char *key) {
  json_object(json, key);
  for (int i = 0; i < 3; i++) json_rounded(json, NAMES[i], series_mean(record->series, i));
  json_end_object(json);
}

const Measure CONFLICTS = {
    .name = "conflicts", .series_count = 1, .after_run = after_run, .write = write};
