// Gives a class new goals in the middle of a run.

#pragma once

#include "sim/sim.h"

// The script that a class was last given. It lasts until the next one, or the end of the run.
typedef struct Steering {
  Arena arena;
  Script script;
} Steering;

// `text` is a JSON list of goal lines. `draft` must be a copy of the scenario, and gets the errors,
// in which case nothing changes. Returns false if memory ran out.
bool steer(Sim *sim, Group *group, Steering *steering, Scenario *draft, const char *text);
