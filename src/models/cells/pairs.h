// Children take hands, and let go.

#pragma once

#include "models/cells/grid_sim.h"

// The room in which pairs are formed.
typedef struct Pairs {
  uint8_t *edges;  // by person, with an entry for NOBODY; all 0 between calls
  Person *singles; // of one class
  int32_t *spots;  // the same
} Pairs;

void pairs_init(Pairs *pairs, const GridSim *sim, Arena *arena);

// What the models do differently.
typedef struct Pairing {
  bool all_let_go;
  bool makes_ready;        // whoever takes a hand or lets go may move at once
  const int *single_until; // by person: the tick before which they take no hand; may be null
} Pairing;

// Pairs let go where their way is too narrow and, when they are heading for it, at the exit.
void update_pairs(GridSim *sim, const Pairs *pairs, Group *group, Pairing pairing);
