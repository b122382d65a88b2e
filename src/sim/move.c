// The move stage: people change cells, and those who reach a way out are taken off the rosters.

#include "sim/stages.h"

static void drop_departed(const Sim *sim, Roster *roster) {
  const int *out_at = sim->people.out_at;
  Roster kept = {roster->ids, 0};
  for (int i = 0, count = roster->count; i < count; i++) {
    Person person = kept.ids[kept.count] = kept.ids[i];
    kept.count += out_at[person] == NOT_YET;
  }
  *roster = kept;
}

// A partner who is left behind is single, and keeps their ready time.
static void count_out(Sim *sim, Person person) {
  People *people = &sim->people;
  people->out_at[person] = sim->now;
  sim->departed.ids[sim->departed.count++] = person;
  sim->escape_steps += sim->step;
  let_go(people, person);
  if (people->kind[person] == KIND_LEADER) sim->groups[people->group[person]].leader = NOBODY;
}

static void pass_out(Sim *sim, Person person) {
  Cell cell = sim->people.cell[person];
  bool is_exit = sim->grid->flags[cell] & CELL_EXIT;
  if (sim_is_inside(sim, person)) {
    count_out(sim, person);
    if (!is_exit) sim->outsiders.ids[sim->outsiders.count++] = person;
  }
  if (!is_exit) return;
  sim->occupant[cell] = NOBODY;
  sim->leavers.ids[sim->leavers.count++] = person;
}

static void take_out(Sim *sim, Roster arrivals) {
  int first = sim->departed.count;
  for (int i = 0; i < arrivals.count; i++) pass_out(sim, arrivals.ids[i]);
  // Moves come roster by roster, so each roster that has lost someone is swept once.
  const Person *departed = sim->departed.ids;
  for (int i = first; i < sim->departed.count; i++) {
    int group = sim->people.group[departed[i]];
    if (i > first && group == sim->people.group[departed[i - 1]]) continue;
    drop_departed(sim, group == NO_GROUP ? &sim->walkers : &sim->groups[group].children);
    sim_note_progress(sim);
  }
  Roster outsiders = {sim->outsiders.ids, 0};
  for (int i = 0; i < sim->outsiders.count; i++) {
    Person person = outsiders.ids[i];
    if (sim_is_on_map(sim, person)) outsiders.ids[outsiders.count++] = person;
  }
  sim->outsiders = outsiders;
}

void apply_moves(Sim *sim) {
  People people = sim->people;
  Person *occupant = sim->occupant;
  const uint8_t *flags = sim->grid->flags;
  const Move *moves = sim->moves;
  int count = sim->move_count;
  // The quirk of Šutý's program: whoever last made a move of no length still takes up a cell, but
  // is missed by all that looks for people. This is the one place that sets the flag.
  bool overlooks_resting = param_on(sim->params, PARAM_OVERLOOK_RESTING);

  Roster arrivals = {sim->scratch, 0};
  for (int i = 0; i < count; i++) occupant[moves[i].from] = NOBODY;
  for (int i = 0; i < count; i++) {
    Move move = moves[i];
    occupant[move.to] = move.person;
    people.cell[move.person] = move.to;
    people.facing[move.person] = move.facing;
    people.momentum[move.person] = move.direction;
    people.ready_at[move.person] = move.ready_at;
    people.overlooked[move.person] = overlooks_resting & (move.to == move.from);
    arrivals.ids[arrivals.count] = move.person;
    arrivals.count += (flags[move.to] & (CELL_EXIT | CELL_DOORWAY)) != 0;
  }
  if (arrivals.count > 0) take_out(sim, arrivals);
}
