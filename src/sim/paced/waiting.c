// The bounds of a class's waiting, which keep classes from locking each other in.

#include "base/order.h"
#include "sim/paced/pace.h"

static const float MAKING_WAY_SECONDS = 3;

// A cell for each second. A move that is under way is no standstill, and nor is a start delay.
Distance paced_slack(const Sim *sim, Group *group, int64_t total, int ready_at) {
  enum { MOST_CELLS = 1000000 };
  if (total < group->nearest) {
    group->nearest = total;
    group->stands_from = greatest(sim->now, ready_at);
  }
  float seconds = (float)(sim->now - group->stands_from) / sim->pace->ticks_per_second;
  if (seconds < STANDSTILL_SECONDS) return 0;
  return least((int)seconds - STANDSTILL_SECONDS, MOST_CELLS) * STRAIGHT;
}

// Someone who only walks by is not in need of the room.
static bool stands_by_stranger(const Sim *sim, Person person) {
  if (!stands_about(sim, person)) return false;
  Cell cell = sim->people.cell[person];
  for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
    if (!grid_can_move(sim->grid, cell, direction)) continue;
    Person other = sim->occupant[grid_next(sim->grid, cell, direction)];
    if (other == NOBODY || sim->people.group[other] == sim->people.group[person]) continue;
    if (stands_about(sim, other) || is_held_for(sim->pace, other, 1)) return true;
  }
  return false;
}

bool paced_makes_way(const Sim *sim, Group *group) {
  bool is_in_the_way = stands_by_stranger(sim, group->leader);
  for (int i = 0; i < group->children.count && !is_in_the_way; i++)
    is_in_the_way = stands_by_stranger(sim, group->children.ids[i]);
  if (is_in_the_way) group->makes_way_until = sim->now + ticks_in(sim->pace, MAKING_WAY_SECONDS);
  return sim->now < group->makes_way_until;
}
