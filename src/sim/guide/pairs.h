// Children take hands, and let go.

#pragma once

#include "sim/sim.h"

// What the clocks do differently.
typedef struct Pairing {
  bool all_let_go;
  bool makes_ready;        // whoever takes a hand or lets go may move at once
  const int *single_until; // by person: the tick before which they take no hand; may be null
} Pairing;

// Pairs let go where their way is too narrow and, when they are heading for it, at the exit.
void update_pairs(Sim *sim, Group *group, Pairing pairing);
