// Floods that go only as far as they must, so that a class costs the same on any map.

#include "sim/guide/groups.h"
#include "sim/paced/pace.h"

enum { CELLS_A_PERSON = 2 };

static Flooded flood_nearby(Pace *pace, Cell source, Shore shore) {
  flood_drain(&pace->nearby_flood, pace->flooded, pace->nearby);
  pace->flooded = flood_until(&pace->nearby_flood, source, pace->nearby, shore);
  return pace->flooded;
}

typedef struct Search {
  const Sim *sim;
  int group, missing;
} Search;

static bool has_found_all(void *context, Cell cell) {
  Search *search = context;
  const Sim *sim = search->sim;
  Person there = sim->occupant[cell];
  if (there == NOBODY || sim->people.group[there] != search->group) return false;
  if (sim->moving[there] || !sim_has_way_out(sim, there)) return false;
  sim->moving[there] = true; // free between events
  sim->scratch[--search->missing] = there;
  return search->missing == 0;
}

const Distance *paced_leader_field(Sim *sim, const Group *group) {
  int size = group_size(group);
  Search search = {sim, (int)(group - sim->groups), size};
  flood_nearby(sim->pace, sim->people.cell[group->leader], (Shore){has_found_all, &search});
  for (int i = search.missing; i < size; i++) sim->moving[sim->scratch[i]] = false;
  return sim->pace->nearby;
}

// Those of other classes who stand there need room too.
static bool has_room(void *context, Cell cell) {
  Search *search = context;
  const Sim *sim = search->sim;
  Person there = sim->occupant[cell];
  bool is_stranger = there != NOBODY && sim->people.group[there] != search->group;
  if (is_stranger && stands_about(sim, there)) search->missing += CELLS_A_PERSON;
  return --search->missing == 0;
}

Distance paced_gathering_radius(Sim *sim, const Group *group, Cell place) {
  Search search = {sim, (int)(group - sim->groups), CELLS_A_PERSON * (group_size(group) + 2)};
  return flood_nearby(sim->pace, place, (Shore){has_room, &search}).reach;
}
