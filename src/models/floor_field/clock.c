// The due stage. Under the clock of steps, leaders and walkers act in every step, and children when
// their last move is paid for. Under event time, everyone has a period of their own.
//
// Optimise for speed.

#include "base/order.h"
#include "models/cells/due.h"
#include "models/floor_field/floor_field.h"

static int ticks_after(const GridSim *sim, Person person, double periods) {
  double steps = periods * sim->people.trait[PARAM_PERIOD][person];
  return sim->now + (int)(steps * TICKS_PER_STEP + 0.5);
}

void schedule_movers(GridSim *sim) {
  for (int i = 0; i < sim->move_count; i++) {
    Move *move = &sim->moves[i];
    double periods = is_diagonal(move->direction) ? sim->params->value[PARAM_DIAGONAL_TIME] : 1;
    move->ready_at = ticks_after(sim, move->person, periods);
  }
}

// Whoever is due and does not get to move tries again after one period.
static bool select_next_event(FloorField *model) {
  GridSim *sim = &model->sim;
  int end = sim_end_of_step(sim);
  int *ready_at = sim->people.ready_at;
  Roster walkers = sim->walkers;
  int next = end;
  for (int i = 0; i < walkers.count; i++) next = min(next, ready_at[walkers.ids[i]]);
  if (next == end) return false;
  sim->now = next;
  Roster due = model->due_walkers = due_walkers(sim, next, model->due_room);
  for (int i = 0; i < due.count; i++) ready_at[due.ids[i]] = ticks_after(sim, due.ids[i], 1);
  return true;
}

// The moves of a step are timed at its end.
static bool select_once_a_step(FloorField *model) {
  GridSim *sim = &model->sim;
  if (sim->now == sim_end_of_step(sim)) return false;
  sim->now = sim_end_of_step(sim);
  model->due_walkers = sim->walkers;
  select_due_children(sim, sim_timestep(sim));
  return true;
}

bool select_due(FloorField *model) {
  return model->has_events ? select_next_event(model) : select_once_a_step(model);
}
