// A measure that is taken only when it is asked for. Each has a file of its own, and a line in
// measures.c. None draws a random number or changes the run.

#pragma once

#include "base/json.h"
#include "measure/gates.h"
#include "measure/series.h"

// What a measure has recorded over the runs so far.
typedef struct Record {
  Series *series;
  int series_count;
  int runs;
  const Gates *gates;
} Record;

// A function that is null is skipped.
typedef struct Measure {
  const char *name;
  int (*count_series)(const Sim *sim);
  void (*before_step)(Record *record, Sim *sim);
  void (*after_step)(Record *record, Sim *sim);
  void (*after_run)(Record *record, Sim *sim);
  // These write the value of a member called `name`: of all the runs, and of the current run.
  void (*write)(const Record *record, const Sim *sim, Json *json, const char *name);
  void (*write_run)(const Record *record, const Sim *sim, Json *json, const char *name);
} Measure;

extern const Measure EXIT_TIMES, HEAT, OCCUPANCY, LEADER_DISTANCE, GAPS, ORIENTATION, HEADWAYS,
    OUTFLOW, CONFLICTS, FLOW, SHARE_TIMES, QUEUES, SUPERVISION;

static inline int one_series(const Sim *sim) {
  (void)sim;
  return 1;
}
