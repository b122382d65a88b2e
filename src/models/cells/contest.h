// Who gets a cell that several claim: one of the highest rank, at random, unless friction keeps
// them all out. Both ways of resolving ask here.

#pragma once

#include "models/cells/grid_sim.h"

// Never negative.
static inline float rank_of(const GridSim *sim, Person person) {
  return sim->people.trait[PARAM_AGGRESSIVENESS][person];
}

// If not, nobody's rank need be looked up.
static inline bool ranks_can_differ(const Scenario *scenario) {
  Distribution range = scenario_trait_range(scenario, PARAM_AGGRESSIVENESS);
  return range.min < range.max;
}

// In a tie, with the chance friction * (1 - aggressiveness) (Hotlib 2023, section 1.8).
static inline bool is_blocked_by_friction(GridSim *sim, Cell cell, Person claimant) {
  uint8_t flags = sim->grid->flags[cell];
  Param param = flags & CELL_AT_EXIT ? PARAM_EXIT_FRICTION : PARAM_FRICTION;
  float friction = flags & CELL_BEYOND ? 0 : (float)sim->params->value[param];
  float chance = friction * (1 - sim->people.trait[PARAM_AGGRESSIVENESS][claimant]);
  bool is_blocked = chance > 0 && random_fraction(random_bits(&sim->random)) < chance;
  sim->conflicts.contested++;
  sim->conflicts.blocked += is_blocked;
  return is_blocked;
}

// For a model whose state begins with its GridSim.
extern const ModelMeasure CONFLICTS;
