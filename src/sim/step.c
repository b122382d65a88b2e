#include "sim/stages.h"

void sim_step(Sim *sim) {
  guide_groups(sim);
  select_due(sim);
  choose_targets(sim);
  resolve_conflicts(sim);
  apply_moves(sim);
  advance_clock(sim);
}
