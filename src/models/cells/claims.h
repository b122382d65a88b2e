// The resolve stage where cycles rotate. Each claimed cell draws a winner. A winner moves only if
// the cell is vacated and the partner moves too, so whole queues advance at once, and closed cycles
// rotate.

#pragma once

#include "models/cells/grid_sim.h"

typedef struct Claim {
  Person winner;
  int claimants;
} Claim;

typedef struct Claims {
  Claim *on_cell;
  bool *can_move;  // by person, with an entry for NOBODY; all false between calls
  Person *blocked; // a stack
} Claims;

void claims_init(Claims *claims, const GridSim *sim, Arena *arena);

// Leaves in `sim->moves` those that can be made.
void settle_claims(GridSim *sim, const Claims *claims);
