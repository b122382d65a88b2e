// The due stage. Under the clock of steps, leaders and walkers act in every step, and children when
// their last move is paid for. Under event time, everyone has a period or a speed of their own.

#include "base/order.h"
#include "sim/paced/pace.h"
#include "sim/stages.h"

static int end_of_step(const Sim *sim) { return (sim->step + 1) * sim->ticks_per_step; }

// Which way a child goes is a toss-up, so the rosters are written without a branch.
static void select_children(Sim *sim, Group *group, int now) {
  const People *people = &sim->people;
  Roster singles = {group->due_singles.ids, 0};
  Roster pairs = {group->due_pairs.ids, 0};
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    bool is_single = people->partner[child] == NOBODY;
    Person partner = is_single ? child : people->partner[child];
    bool is_ready = (people->ready_at[child] <= now) & (people->ready_at[partner] <= now);
    // The lead of a pair has the partner on the right.
    int right = turned(direction_of(people->facing[child]), EAST);
    bool is_lead = people->cell[partner] == people->cell[child] + sim->grid->step[right];
    singles.ids[singles.count] = pairs.ids[pairs.count] = child;
    singles.count += is_ready & is_single;
    pairs.count += is_ready & is_lead;
  }
  group->due_singles = singles;
  group->due_pairs = pairs;
}

static int ticks_after(const Sim *sim, Person person, double periods) {
  double steps = periods * sim->people.trait[PARAM_PERIOD][person];
  return sim->now + (int)(steps * EVENT_TICKS_PER_STEP + 0.5);
}

void schedule_movers(Sim *sim) {
  for (int i = 0; i < sim->move_count; i++) {
    Move *move = &sim->moves[i];
    double periods = is_diagonal(move->direction) ? sim->params->value[PARAM_DIAGONAL_TIME] : 1;
    move->ready_at = ticks_after(sim, move->person, periods);
  }
}

static void select_walkers(Sim *sim, int now) {
  const int *ready_at = sim->people.ready_at;
  Roster walkers = sim->walkers;
  Roster due = {sim->due_walkers.ids, 0};
  for (int i = 0; i < walkers.count; i++) {
    due.ids[due.count] = walkers.ids[i];
    due.count += ready_at[walkers.ids[i]] <= now;
  }
  sim->due_walkers = due;
}

bool select_next_round(Sim *sim) {
  Pace *pace = sim->pace;
  if (pace->deadline == end_of_step(sim)) return false;
  sim->now = pace->deadline;
  pace->deadline += pace->round_ticks;
  select_walkers(sim, pace->deadline - 1);
  for (int i = 0; i < sim->group_count; i++)
    select_children(sim, &sim->groups[i], pace->deadline - 1);
  return true;
}

// Whoever is due and does not get to move tries again after one period.
bool select_next_event(Sim *sim) {
  int end = end_of_step(sim);
  int *ready_at = sim->people.ready_at;
  Roster walkers = sim->walkers;
  int next = end;
  for (int i = 0; i < walkers.count; i++) next = least(next, ready_at[walkers.ids[i]]);
  if (next == end) return false;
  sim->now = next;
  select_walkers(sim, next);
  Roster due = sim->due_walkers;
  for (int i = 0; i < due.count; i++) ready_at[due.ids[i]] = ticks_after(sim, due.ids[i], 1);
  return true;
}

bool select_once_a_step(Sim *sim) {
  if (sim->now == end_of_step(sim)) return false;
  sim->now = end_of_step(sim);
  sim->due_walkers = sim->walkers;
  for (int i = 0; i < sim->group_count; i++)
    select_children(sim, &sim->groups[i], sim_timestep(sim));
  return true;
}
