#include "output/agents.h"

#include "sim/choose/swarm.h"
#include "sim/guide/groups.h"

#include <math.h>

void agents_init(Agents *agents, int capacity, Arena *arena) {
  agents->id = ARENA_ARRAY(arena, int32_t, capacity);
  agents->x = ARENA_ARRAY(arena, float, capacity);
  agents->y = ARENA_ARRAY(arena, float, capacity);
  agents->kind = ARENA_ARRAY(arena, uint8_t, capacity);
  agents->facing = ARENA_ARRAY(arena, uint8_t, capacity);
  agents->partner = ARENA_ARRAY(arena, int32_t, capacity);
  agents->group = ARENA_ARRAY(arena, int32_t, capacity);
  agents->leader_distance = ARENA_ARRAY(arena, float, capacity);
  agents->crowd = ARENA_ARRAY(arena, int32_t, capacity);
}

// Those drawn on the map come first, and then the crowds, one after the other.
static int crowd_of(const Scenario *scenario, Person person) {
  if (scenario->crowd_count == 0) return -1;
  const Crowd *last = &scenario->crowds[scenario->crowd_count - 1];
  int among_crowds = person - (scenario->people - last->people_before - last->count);
  int low = -1;
  for (int high = scenario->crowd_count; high - low > 1;) {
    int middle = (low + high) / 2;
    *(scenario->crowds[middle].people_before <= among_crowds ? &low : &high) = middle;
  }
  return low;
}

// Rounding to a float must not carry someone over the border of their cell.
static float within_cell(double position, int cell) {
  return fminf((float)position, nextafterf((float)cell + 0.5F, 0));
}

static void append(Agents *agents, const Sim *sim, Person person, float leader_distance) {
  const People *people = &sim->people;
  Point point = grid_point(sim->grid, people->cell[person]);
  int i = agents->count++;
  agents->id[i] = person;
  agents->x[i] = sim->swarm ? within_cell(sim->swarm->x[person], point.x) : (float)point.x;
  agents->y[i] = sim->swarm ? within_cell(sim->swarm->y[person], point.y) : (float)point.y;
  agents->kind[i] = people->kind[person];
  agents->facing[i] = people->facing[person];
  agents->partner[i] = people->partner[person];
  agents->group[i] = people->group[person];
  agents->leader_distance[i] = leader_distance;
  agents->crowd[i] = crowd_of(sim->scenario, person);
}

// Class by class, so that each leader's field is needed once.
static void measure_leader_distances(Sim *sim, float *by_id) {
  for (Person person = 0; person < sim->people.count; person++) by_id[person] = 0;
  for (int i = 0; i < sim->group_count; i++) {
    Roster children = sim->groups[i].children;
    const Distance *field = children.count > 0 ? group_leader_field(sim, &sim->groups[i]) : NULL;
    for (int j = 0; j < children.count; j++) {
      by_id[children.ids[j]] = cells_to_leader(field, sim->people.cell[children.ids[j]]);
    }
  }
}

void agents_list_inside(Agents *agents, Sim *sim) {
  // Nobody's place in the list is above their id, so one array serves for both.
  float *by_id = agents->leader_distance;
  measure_leader_distances(sim, by_id);
  agents->count = 0;
  for (Person person = 0; person < sim->people.count; person++) {
    if (sim_is_on_map(sim, person)) append(agents, sim, person, by_id[person]);
  }
}

void agents_list_leavers(Agents *agents, const Sim *sim) {
  agents->count = 0;
  for (int i = 0; i < sim->leavers.count; i++) append(agents, sim, sim->leavers.ids[i], 0);
}
