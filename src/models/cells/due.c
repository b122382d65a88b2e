// Optimise for speed.

#include "models/cells/due.h"

// Which way a child goes is a toss-up, so the rosters are written without a branch.
static void select_children(GridSim *sim, Group *group, int now) {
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

void select_due_children(GridSim *sim, int now) {
  for (int i = 0; i < sim->group_count; i++) select_children(sim, &sim->groups[i], now);
}

Roster due_walkers(const GridSim *sim, int now, Person *room) {
  const int *ready_at = sim->people.ready_at;
  Roster walkers = sim->walkers;
  int count = 0;
  for (int i = 0; i < walkers.count; i++) {
    room[count] = walkers.ids[i];
    count += ready_at[walkers.ids[i]] <= now;
  }
  return (Roster){room, count};
}
