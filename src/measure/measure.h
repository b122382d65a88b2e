// A measure that is taken only when it is asked for. measures.c lists them. Each sees
// bodies, events and classes, and changes nothing.

#pragma once

#include "base/json.h"
#include "measure/gates.h"
#include "stats/series.h"

// What a measure has recorded over the runs so far.
typedef struct Record {
  const char *name;
  const struct Measure *measure;
  const ModelMeasure *of_model; // null but for a model's own
  const Run *run;
  const Gates *gates;
  Series *series;
  int series_count;
  int runs;
} Record;

enum { ONE_FOR_EACH_GATE = -1 };

// A function that is null is skipped.
typedef struct Measure {
  const char *name;
  int series_count; // or ONE_FOR_EACH_GATE
  void (*before_step)(Record *record, const Run *run);
  void (*after_step)(Record *record, const Run *run);
  void (*after_run)(Record *record, const Run *run);
  // These write one value under `key`: of all the runs, and of the current run.
  void (*write)(const Record *record, Json *json, const char *key);
  void (*write_run)(const Record *record, Json *json, const char *key);
} Measure;
