// People as plain arrays, which the caller reads where they lie.

#pragma once

#include "sim/sim.h"

// web/lib/simulation.js reads this as ten 32-bit words.
typedef struct Agents {
  int32_t count;
  int32_t *id;
  float *x, *y;
  uint8_t *kind, *facing;
  int32_t *partner, *group;
  float *leader_distance;
  int32_t *crowd;
} Agents;

void agents_init(Agents *agents, int capacity, Arena *arena);

void agents_list_inside(Agents *agents, Sim *sim);
void agents_list_leavers(Agents *agents, const Sim *sim);
