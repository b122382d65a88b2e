// People as plain arrays, which the caller reads where they lie.

#pragma once

#include "run/run.h"

// What the caller is told besides the bodies, entry for entry.
typedef struct AgentExtras {
  float *leader_distance;
  int32_t *crowd;
} AgentExtras;

void agent_extras_init(AgentExtras *extras, int capacity, Arena *arena);

// `leader_distances` is by id, and may be null.
void agent_extras_fill(const AgentExtras *extras, const Scenario *scenario, const Bodies *bodies,
                       const Distance *leader_distances);
