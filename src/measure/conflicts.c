// In an average run: the cells that were claimed, those for which equals tied, and those that
// friction then left empty.

#include "measure/measure.h"

static const char *const NAMES[] = {"claimed", "contested", "blocked"};

static void after_run(Record *record, Sim *sim) {
  series_add(record->series, 0, (double)sim->conflicts.claimed);
  series_add(record->series, 1, (double)sim->conflicts.contested);
  series_add(record->series, 2, (double)sim->conflicts.blocked);
}

static void write(const Record *record, const Sim *sim, Json *json, const char *name) {
  (void)sim;
  json_object(json, name);
  for (int i = 0; i < 3; i++) json_rounded(json, NAMES[i], series_mean(record->series, i));
  json_end_object(json);
}

const Measure CONFLICTS = {
    .name = "conflicts", .count_series = one_series, .after_run = after_run, .write = write};
