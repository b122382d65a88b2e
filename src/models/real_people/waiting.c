// The bounds of a class's waiting, which keep classes from locking each other in.
//
// Optimise for speed.

#include "base/order.h"
#include "models/real_people/real_people.h"

static const float MAKING_WAY_SECONDS = 3;

// A cell for each second. A move that is under way is no standstill, and nor is a start delay.
Distance waiting_slack(const RealPeople *model, Formation *formation, int64_t total, int ready_at) {
  enum { MOST_CELLS = 1000000 };
  if (total < formation->nearest) {
    formation->nearest = total;
    formation->stands_from = max(model->sim.now, ready_at);
  }
  float seconds = (float)(model->sim.now - formation->stands_from) / model->ticks_per_second;
  if (seconds < STANDSTILL_SECONDS) return 0;
  return min((int)seconds - STANDSTILL_SECONDS, MOST_CELLS) * STRAIGHT;
}

// Someone who only walks by is not in need of the room.
static bool stands_by_stranger(const RealPeople *model, Person person) {
  const GridSim *sim = &model->sim;
  if (!is_standing(model, person)) return false;
  Cell cell = sim->people.cell[person];
  for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
    Person other = sim->occupant[grid_next(sim->grid, cell, direction)];
    // Strangers are rare and empty cells are not, so this leaves one branch, which is predictable.
    other = other == NOBODY ? person : other;
    if (sim->people.group[other] == sim->people.group[person]) continue;
    if (!grid_can_move(sim->grid, cell, direction)) continue;
    if (is_standing(model, other) || is_held_for(model, other, 1)) return true;
  }
  return false;
}

bool makes_way(const RealPeople *model, Formation *formation) {
  const Group *group = formation->group;
  bool is_in_the_way = stands_by_stranger(model, group->leader);
  for (int i = 0; i < group->children.count && !is_in_the_way; i++)
    is_in_the_way = stands_by_stranger(model, group->children.ids[i]);
  if (is_in_the_way)
    formation->makes_way_until = model->sim.now + ticks_in(model, MAKING_WAY_SECONDS);
  return model->sim.now < formation->makes_way_until;
}
