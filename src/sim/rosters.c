#include "sim/rosters.h"

#include "sim/paced/pace.h"

// Null for a leader, and for someone who is out or has no way out.
static Roster *roster_of(Sim *sim, Person person) {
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

// The trapped hold nobody's hand and lead nobody, so nobody waits for them.
static void set_the_trapped_aside(Sim *sim) {
  sim->trapped = 0;
  for (Person person = 0; person < sim->people.count; person++) {
    if (!sim_is_inside(sim, person) || sim_has_way_out(sim, person)) continue;
    sim->trapped++;
    let_go(&sim->people, person);
    if (sim->pace) pace_give_up(sim, person);
  }
  for (int i = 0; i < sim->group_count; i++) {
    Person *leader = &sim->groups[i].leader;
    if (*leader != NOBODY && !sim_has_way_out(sim, *leader)) *leader = NOBODY;
  }
}

void draw_up_rosters(Sim *sim) {
  set_the_trapped_aside(sim);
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

static void enter_world(Sim *sim, const World *world, int closings) {
  sim->world = world;
  sim->grid = &world->grid;
  sim->closings = closings;
  fields_enter(&sim->fields, world, closings);
}

void enter_first_world(Sim *sim) { enter_world(sim, sim->first_world, 0); }

static void enter_later_world(Sim *sim) {
  enter_world(sim, sim->world->later, sim->closings + 1);
  draw_up_rosters(sim);
  for (Person person = 0; person < sim->people.count; person++)
    sim->people.best[person] = UNREACHABLE;
  for (int i = 0; i < sim->group_count; i++) sim->groups[i].nearest = INT64_MAX;
}

void enter_due_worlds(Sim *sim) {
  double seconds = sim_seconds(sim, sim->step * sim->ticks_per_step);
  while (sim->world->later && sim->world->closes_at <= seconds + 1e-9) enter_later_world(sim);
}

Status status_by_count(const Sim *sim) {
  if (sim_count_inside(sim) > sim->trapped) return STATUS_RUNNING;
  return sim->trapped > 0 ? STATUS_TRAPPED : STATUS_EVACUATED;
}
