// Gives a class new goals in the middle of a run.

#pragma once

#include "run/run.h"

// The script that a class was last given. It lasts until the next one, or the end of the run.
typedef struct ScriptOverride {
  Arena arena;
  Script script;
} ScriptOverride;

// `text` is a JSON list of goal lines. `draft` must be a copy of the scenario, and gets the errors,
// in which case nothing changes. Returns false if memory ran out.
bool override_script(Run *run, int group, ScriptOverride *override, Scenario *draft,
                     const char *text);
