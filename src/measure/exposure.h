// Who was in a closed area, and for how long. It is always counted, since such a drill is no pass.

#pragma once

#include "base/json.h"
#include "run/run.h"

typedef struct Exposure {
  bool *was_exposed; // by person; null if no area closes
  int people;
  double person_steps;
} Exposure;

void exposure_init(Exposure *exposure, const Run *run, Arena *arena);
void exposure_restart(Exposure *exposure, const Run *run);

// After each step.
void exposure_record(Exposure *exposure, const Run *run);

// Adds a member to the object that is being written, if any area closes.
void exposure_write(const Exposure *exposure, Json *json, const Run *run);
