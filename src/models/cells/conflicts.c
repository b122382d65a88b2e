// In an average run: the cells that were claimed, those for which equals tied, and those that
// friction then left empty.

#include "models/cells/contest.h"

static const char *const NAMES[] = {"claimed", "contested", "blocked"};

static void after_run(const void *state, Series *series) {
  const GridSim *sim = state;
  series_add(series, 0, (double)sim->conflicts.claimed);
  series_add(series, 1, (double)sim->conflicts.contested);
  series_add(series, 2, (double)sim->conflicts.blocked);
}

static void write(const Series *series, Json *json, const char *key) {
  json_object(json, key);
  for (int i = 0; i < 3; i++) json_rounded(json, NAMES[i], series_mean(series, i));
  json_end_object(json);
}

const ModelMeasure CONFLICTS = {.name = "conflicts", .after_run = after_run, .write = write};
