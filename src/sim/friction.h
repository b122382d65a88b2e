// Whether a tie between the most aggressive claimants of a cell keeps them all out of it.

#pragma once

#include "sim/sim.h"

// With the chance friction * (1 - aggressiveness) (Hotlib 2023, section 1.8).
static inline bool is_blocked_by_friction(Sim *sim, Cell cell, Person claimant) {
  uint8_t flags = sim->grid->flags[cell];
  Param param = flags & CELL_AT_EXIT ? PARAM_EXIT_FRICTION : PARAM_FRICTION;
  float friction = flags & CELL_BEYOND ? 0 : (float)sim->params->value[param];
  float chance = friction * (1 - sim->people.trait[PARAM_AGGRESSIVENESS][claimant]);
  bool is_blocked = chance > 0 && random_fraction(random_bits(&sim->random)) < chance;
  sim->conflicts.contested++;
  sim->conflicts.blocked += is_blocked;
  return is_blocked;
}
