// People who are in each other's way change places, so that no two streams lock up.

#include "sim/moves.h"
#include "sim/paced/pace.h"

// How long someone waits before pushing past a person who is standing about.
static const float PATIENCE_SECONDS = 1.5F;

// Children keep their order, and stay behind a leader who leads from the front.
static bool must_keep_order(const Sim *sim, Person person, Person other) {
  const People *people = &sim->people;
  int group = people->group[person];
  if (group == NO_GROUP || group != people->group[other] || people->kind[person] == KIND_LEADER)
    return false;
  return people->kind[other] != KIND_LEADER || sim->groups[group].leads_from_front;
}

// It must bring the two of them a cell nearer in all, so no pair of people swaps to and fro.
static bool gives_way(Sim *sim, Person person, Person other, Distance gain) {
  const Pace *pace = sim->pace;
  if (sim->moving[other] || must_keep_order(sim, person, other)) return false;
  if (pace->is_idle[other]) return is_held_for(pace, person, PATIENCE_SECONDS);
  bool are_strangers = sim->people.group[other] != sim->people.group[person];
  if (are_strangers && is_held_for(pace, person, STANDSTILL_SECONDS) && pace->held[other] > 0)
    return true;
  if (pace->aim[other] == pace->aim[person] || sim->people.ready_at[other] >= pace->deadline)
    return false;
  const Distance *field = aim_field(sim, pace->aim[other]);
  return (int64_t)gain + field[sim->people.cell[other]] - field[sim->people.cell[person]] >=
         STRAIGHT;
}

static void squeeze_past(Sim *sim, Person person) {
  const Grid *grid = sim->grid;
  Cell cell = sim->people.cell[person];
  // Read at once, since the fields of others may push this one out of the cache.
  const Distance *field = aim_field(sim, sim->pace->aim[person]) + cell;
  Distance gains[DIRECTION_COUNT];
  for (int i = 0; i < DIRECTION_COUNT; i++) gains[i] = *field - field[grid->step[i]];
  int best = STAY;
  Distance most = STRAIGHT / 2;
  for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
    if (gains[direction] <= most || !grid_can_move(grid, cell, direction)) continue;
    Cell next = grid_next(grid, cell, direction);
    Person other = sim->occupant[next];
    Distance gain = gains[direction];
    if (other == NOBODY || !gives_way(sim, person, other, gain)) continue;
    bool leaves_closed_area = grid->flags[cell] & ~grid->flags[next] & CELL_CLOSED;
    if (leaves_closed_area) continue; // the other would have to enter it
    most = gain;
    best = direction;
  }
  if (best == STAY) return;
  Cell next = grid_next(grid, cell, best);
  Person other = sim->occupant[next];
  // The partner of someone who stands still is not on the move either.
  if (sim->people.partner[person] != NOBODY) part_for_a_while(sim, person);
  if (sim->people.partner[other] != NOBODY) part_for_a_while(sim, other);
  append_move(sim, person, cell, best)->to = next;
  append_move(sim, other, next, turned(best, SOUTH))->to = cell;
  sim->moving[person] = sim->moving[other] = true;
}

void paced_squeeze_past(Sim *sim) {
  Roster pushing = sim->pace->pushing;
  if (pushing.count == 0) return;
  for (int i = 0; i < sim->move_count; i++) sim->moving[sim->moves[i].person] = true;
  for (int i = 0; i < pushing.count; i++) {
    if (!sim->moving[pushing.ids[i]]) squeeze_past(sim, pushing.ids[i]);
  }
  for (int i = 0; i < sim->move_count; i++) sim->moving[sim->moves[i].person] = false;
}
