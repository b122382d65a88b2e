// All that is measured in a drill: the gates, the exposure, and the measures that were asked for.

#pragma once

#include "measure/exposure.h"
#include "measure/measure.h"

// The name of the measure with this index, those of the models included. Null after the last.
const char *measure_name(int index);

typedef struct Measures {
  Gates gates;
  Exposure exposure;
  Record *records; // one for each that was asked for
  int count;
  int runs;
} Measures;

// Reads a list of names, which may be null, and reports those that are unknown.
void measures_select(Measures *measures, Source *source, const cJSON *names, Arena *arena);

// The gates listen to the run from then on.
void measures_init(Measures *measures, Run *run, Arena *arena);

// Forgets all the runs so far, and frees what they took.
void measures_clear(Measures *measures);

void measures_start_run(Measures *measures, const Run *run);
void measures_before_step(Measures *measures, const Run *run);
void measures_after_step(Measures *measures, const Run *run);

// Whether memory has run out for any of them.
bool measures_failed(const Measures *measures);

// All that has been recorded, for another drill of the same scenario to add to its own. The first
// number says how many follow. Sums are of whole numbers and halves, so their order does not
// matter.
double *measures_export(const Measures *measures);

// Returns false if the numbers are not an export of the same measures.
bool measures_add(Measures *measures, const double *numbers, int count);

// Writes an object with the measures of all the runs so far.
void measures_write(const Measures *measures, Json *json);

// Adds the current run's measures to the object that is being written.
void measures_write_run(const Measures *measures, Json *json);
