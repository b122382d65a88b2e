// Who takes part in a run, and whether they are getting anywhere.

#include "base/order.h"
#include "models/cells/grid_sim.h"

// Null for a leader, and for someone who is out or has no way out.
static Roster *roster_of(GridSim *sim, Person person) {
  const People *people = &sim->people;
  if (people->kind[person] == KIND_LEADER || !sim_is_inside(sim, person)) return NULL;
  if (!sim_has_way_out(sim, person)) return NULL;
  int group = people->group[person];
  return group == NO_GROUP ? &sim->walkers : &sim->groups[group].children;
}

// Gives an empty roster its room, and returns the room that is left.
static Person *make_room(Roster *roster, Person *room, int size) {
  *roster = (Roster){room, 0};
  return room + size;
}

// The trapped hold nobody's hand and lead nobody, so nobody waits for them. A later closure may
// give them a way out again, through the closed area that they are then in.
static void detach_trapped(GridSim *sim) {
  People *people = &sim->people;
  sim->events->trapped = 0;
  for (Person person = 0; person < people->count; person++) {
    if (!sim_is_inside(sim, person)) continue;
    bool is_trapped = !sim_has_way_out(sim, person);
    int group = people->group[person]; // a teacher who is walled in has none
    if (people->kind[person] == KIND_LEADER && group != NO_GROUP)
      sim->groups[group].leader = is_trapped ? NOBODY : person;
    if (!is_trapped) continue;
    sim->events->trapped++;
    let_go(people, person);
  }
}

void build_rosters(GridSim *sim) {
  detach_trapped(sim);
  sim->walkers.count = 0;
  for (int i = 0; i < sim->group_count; i++) sim->groups[i].children.count = 0;
  for (Person person = 0; person < sim->people.count; person++) {
    Roster *roster = roster_of(sim, person);
    if (roster) roster->count++;
  }
  Person *room = make_room(&sim->walkers, sim->roster_room, sim->walkers.count);
  for (int i = 0; i < sim->group_count; i++) {
    Group *group = &sim->groups[i];
    int size = group->children.count;
    room = make_room(&group->children, room, size);
    room = make_room(&group->due_singles, room, size);
    room = make_room(&group->due_pairs, room, size);
  }
  for (Person person = 0; person < sim->people.count; person++) {
    Roster *roster = roster_of(sim, person);
    if (roster) roster->ids[roster->count++] = person;
  }
}

bool came_nearer(const People *people, Roster roster, const Distance *field) {
  const Cell *cell = people->cell;
  Distance *best = people->best;
  bool anyone = false;
  for (int i = 0; i < roster.count; i++) {
    Person person = roster.ids[i];
    Distance distance = field[cell[person]];
    anyone |= distance < best[person];
    best[person] = min(best[person], distance);
  }
  return anyone;
}
