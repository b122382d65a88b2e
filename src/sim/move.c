// The move stage.

#include "sim/stages.h"

static void drop_leavers(const Sim *sim, Roster *roster) {
  int kept = 0;
  for (int i = 0; i < roster->count; i++) {
    roster->ids[kept] = roster->ids[i];
    kept += sim_is_inside(sim, roster->ids[i]);
  }
  roster->count = kept;
}

// A partner who is left behind is single, and keeps their ready time.
static void take_out(Sim *sim, Person person) {
  People *people = &sim->people;
  sim->occupant[people->cell[person]] = NOBODY;
  people->exit_step[person] = sim->step + 1;
  if (people->partner[person] != NOBODY) people->partner[people->partner[person]] = NOBODY;
  people->partner[person] = NOBODY;
  if (people->kind[person] == KIND_LEADER) sim->groups[people->group[person]].leader = NOBODY;
}

static void take_out_leavers(Sim *sim) {
  const Roster *leavers = &sim->leavers;
  for (int i = 0; i < leavers->count; i++) take_out(sim, leavers->ids[i]);
  // Moves come roster by roster, so each roster that has lost someone is swept once.
  for (int i = 0; i < leavers->count; i++) {
    int group = sim->people.group[leavers->ids[i]];
    if (i > 0 && group == sim->people.group[leavers->ids[i - 1]]) continue;
    drop_leavers(sim, group == NO_GROUP ? &sim->walkers : &sim->groups[group].children);
  }
  sim->last_exit_step = sim->last_progress_step = sim->step + 1;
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

  Roster leavers = {sim->leavers.ids, 0};
  for (int i = 0; i < count; i++) occupant[moves[i].from] = NOBODY;
  for (int i = 0; i < count; i++) {
    Move move = moves[i];
    occupant[move.to] = move.person;
    people.cell[move.person] = move.to;
    people.facing[move.person] = (uint8_t)move.facing;
    people.ready_at[move.person] = move.ready_at;
    people.overlooked[move.person] = overlooks_resting & (move.to == move.from);
    if (flags[move.to] & CELL_EXIT) leavers.ids[leavers.count++] = move.person;
  }
  sim->leavers = leavers;
  if (leavers.count > 0) take_out_leavers(sim);
}
