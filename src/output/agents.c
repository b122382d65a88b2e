#include "output/agents.h"

#include "sim/groups.h"

void agents_init(Agents *agents, int capacity, Arena *arena) {
  agents->id = ARENA_ARRAY(arena, int32_t, capacity);
  agents->x = ARENA_ARRAY(arena, float, capacity);
  agents->y = ARENA_ARRAY(arena, float, capacity);
  agents->kind = ARENA_ARRAY(arena, uint8_t, capacity);
  agents->facing = ARENA_ARRAY(arena, uint8_t, capacity);
  agents->partner = ARENA_ARRAY(arena, int32_t, capacity);
  agents->group = ARENA_ARRAY(arena, int32_t, capacity);
  agents->leader_distance = ARENA_ARRAY(arena, float, capacity);
}

static void append(Agents *agents, const Sim *sim, Person person, float leader_distance) {
  const People *people = &sim->people;
  Point point = grid_point(sim->grid, people->cell[person]);
  int i = agents->count++;
  agents->id[i] = person;
  agents->x[i] = (float)point.x;
  agents->y[i] = (float)point.y;
  agents->kind[i] = people->kind[person];
  agents->facing[i] = people->facing[person];
  agents->partner[i] = people->partner[person];
  agents->group[i] = people->group[person];
  agents->leader_distance[i] = leader_distance;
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
    if (sim_is_inside(sim, person)) append(agents, sim, person, by_id[person]);
  }
}

void agents_list_leavers(Agents *agents, const Sim *sim) {
  agents->count = 0;
  for (int i = 0; i < sim->leavers.count; i++) append(agents, sim, sim->leavers.ids[i], 0);
}
