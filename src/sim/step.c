// A step, and the end of a run.

#include "base/order.h"
#include "sim/rosters.h"

static void begin_step(Sim *sim) {
  sim->draw_count = sim->leavers.count = 0;
  sim->person_steps += sim_count_inside(sim);
  enter_due_worlds(sim);
}

static void end_step(Sim *sim) {
  // While there are other signs of progress, nobody need be looked at.
  enum { QUIET_STEPS = 8 };
  sim->step++;
  sim->status = status_by_count(sim);
  if (sim->status != STATUS_RUNNING) return;
  int stall_steps = param_int(sim->params, PARAM_STALL_STEPS);
  bool is_quiet = sim->step - sim->last_progress_step >= least(QUIET_STEPS, stall_steps);
  if (is_quiet && sim->rules.anyone_came_nearer(sim)) sim->last_progress_step = sim->step;
  if (sim->step >= param_int(sim->params, PARAM_MAX_STEPS) ||
      sim->step - sim->last_progress_step >= stall_steps) {
    sim->status = STATUS_STALLED;
  }
}

void sim_step(Sim *sim) {
  const Rules *rules = &sim->rules;
  begin_step(sim);
  rules->guide(sim);
  while (rules->select_due(sim)) {
    rules->choose(sim);
    rules->resolve(sim);
    rules->move(sim);
    sim->observe(sim->observer, sim);
  }
  end_step(sim);
}
