// People who are in each other's way change places, so that no two streams lock up.

#include "models/cells/moves.h"
#include "models/real_people/real_people.h"

// How long someone waits before pushing past a person who is standing about.
static const float PATIENCE_SECONDS = 1.5F;

// Children keep their order, and stay behind a leader who leads from the front.
static bool must_keep_order(const RealPeople *model, Person person, Person other) {
  const People *people = &model->sim.people;
  int group = people->group[person];
  if (group == NO_GROUP || group != people->group[other] || people->kind[person] == KIND_LEADER)
    return false;
  return people->kind[other] != KIND_LEADER || model->formations[group].leads_from_front;
}

// It must bring the two of them a cell nearer in all, so no pair of people swaps to and fro.
static bool lets_pass(RealPeople *model, Person person, Person other, Distance gain) {
  GridSim *sim = &model->sim;
  if (model->is_moving[other] || must_keep_order(model, person, other)) return false;
  if (model->is_idle[other]) return is_held_for(model, person, PATIENCE_SECONDS);
  bool are_strangers = sim->people.group[other] != sim->people.group[person];
  if (are_strangers && is_held_for(model, person, STANDSTILL_SECONDS) && model->held[other] > 0)
    return true;
  if (model->aim[other] == model->aim[person] || sim->people.ready_at[other] >= model->deadline)
    return false;
  const Distance *field = aim_field(sim, model->aim[other]);
  return (int64_t)gain + field[sim->people.cell[other]] - field[sim->people.cell[person]] >=
         STRAIGHT;
}

static void squeeze_past(RealPeople *model, Person person) {
  GridSim *sim = &model->sim;
  const Grid *grid = sim->grid;
  Cell cell = sim->people.cell[person];
  // Read at once, since the fields of others may push this one out of the cache.
  const Distance *field = aim_field(sim, model->aim[person]) + cell;
  Distance gains[DIRECTION_COUNT];
  for (int i = 0; i < DIRECTION_COUNT; i++) gains[i] = *field - field[grid->step[i]];
  int best = STAY;
  Distance most = STRAIGHT / 2;
  for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
    if (gains[direction] <= most || !grid_can_move(grid, cell, direction)) continue;
    Cell next = grid_next(grid, cell, direction);
    Person other = sim->occupant[next];
    Distance gain = gains[direction];
    if (other == NOBODY || !lets_pass(model, person, other, gain)) continue;
    bool leaves_closed_area = grid->flags[cell] & ~grid->flags[next] & CELL_CLOSED;
    if (leaves_closed_area) continue; // the other would have to enter it
    most = gain;
    best = direction;
  }
  if (best == STAY) return;
  Cell next = grid_next(grid, cell, best);
  Person other = sim->occupant[next];
  // The partner of someone who stands still is not on the move either.
  if (sim->people.partner[person] != NOBODY) split_pair_briefly(model, person);
  if (sim->people.partner[other] != NOBODY) split_pair_briefly(model, other);
  append_move(sim, person, cell, best)->to = next;
  append_move(sim, other, next, turned(best, SOUTH))->to = cell;
  model->is_moving[person] = model->is_moving[other] = true;
}

void squeeze_past_others(RealPeople *model) {
  GridSim *sim = &model->sim;
  Roster pushing = model->pushing;
  if (pushing.count == 0) return;
  for (int i = 0; i < sim->move_count; i++) model->is_moving[sim->moves[i].person] = true;
  for (int i = 0; i < pushing.count; i++) {
    if (!model->is_moving[pushing.ids[i]]) squeeze_past(model, pushing.ids[i]);
  }
  for (int i = 0; i < sim->move_count; i++) model->is_moving[sim->moves[i].person] = false;
}
