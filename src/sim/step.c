#include "sim/stages.h"

void sim_step(Sim *sim) {
  begin_step(sim);
  guide_groups(sim);
  while (select_due(sim)) {
    choose_targets(sim);
    resolve_conflicts(sim);
    apply_moves(sim);
    sim->observe(sim->observer, sim);
  }
  end_step(sim);
}
