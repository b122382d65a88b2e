#include "output/agents.h"

void agent_extras_init(AgentExtras *extras, int capacity, Arena *arena) {
  extras->leader_distance = ARENA_ARRAY(arena, float, capacity);
  extras->crowd = ARENA_ARRAY(arena, int32_t, capacity);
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

void agent_extras_fill(const AgentExtras *extras, const Scenario *scenario, const Bodies *bodies,
                       const Distance *leader_distances) {
  for (int i = 0; i < bodies->count; i++) {
    Person person = bodies->id[i];
    Distance distance = leader_distances ? leader_distances[person] : NO_LEADER;
    extras->leader_distance[i] = distance == NO_LEADER ? 0 : distance_in_cells(distance);
    extras->crowd[i] = crowd_of(scenario, person);
  }
}
