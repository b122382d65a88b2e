// Floods that go only as far as they must, so that a class costs the same on any map.

#include "models/real_people/real_people.h"

enum { CELLS_A_PERSON = 2 };

void nearby_init(Nearby *nearby, const GridSim *sim, Arena *arena) {
  flood_init(&nearby->flood, sim->grid, arena);
  nearby->extent = (FloodExtent){.ends = {nearby->flood.queues[0], nearby->flood.queues[1]}};
  nearby->is_found = ARENA_ARRAY(arena, bool, sim->people.count);
  nearby->field = ARENA_ARRAY(arena, Distance, sim->grid->size);
  for (Cell cell = 0; nearby->field && cell < sim->grid->size; cell++)
    nearby->field[cell] = UNREACHABLE;
}

static FloodExtent flood_nearby(Nearby *nearby, Cell source, StopCondition stop) {
  field_reset(&nearby->flood, nearby->extent, nearby->field);
  nearby->extent = flood_until(&nearby->flood, source, nearby->field, stop);
  return nearby->extent;
}

typedef struct Search {
  const RealPeople *model;
  int group, missing;
} Search;

static bool has_found_all(void *context, Cell cell) {
  Search *search = context;
  const GridSim *sim = &search->model->sim;
  bool *is_found = search->model->nearby.is_found;
  Person there = sim->occupant[cell];
  if (there == NOBODY || sim->people.group[there] != search->group) return false;
  if (is_found[there] || !sim_has_way_out(sim, there)) return false;
  is_found[there] = true;
  return --search->missing == 0;
}

const Distance *nearby_leader_field(GridSim *sim, const Group *group) {
  RealPeople *model = (RealPeople *)sim;
  Nearby *nearby = &model->nearby;
  Search search = {model, (int)(group - sim->groups), group_size(group)};
  flood_nearby(nearby, sim->people.cell[group->leader], (StopCondition){has_found_all, &search});
  nearby->is_found[group->leader] = false;
  for (int i = 0; i < group->children.count; i++) nearby->is_found[group->children.ids[i]] = false;
  return nearby->field;
}

// Those of other classes who stand there need room too.
static bool has_room(void *context, Cell cell) {
  Search *search = context;
  const GridSim *sim = &search->model->sim;
  Person there = sim->occupant[cell];
  bool is_stranger = there != NOBODY && sim->people.group[there] != search->group;
  if (is_stranger && is_standing(search->model, there)) search->missing += CELLS_A_PERSON;
  return --search->missing == 0;
}

Distance gathering_radius(RealPeople *model, const Group *group, Cell place) {
  int index = (int)(group - model->sim.groups);
  Search search = {model, index, CELLS_A_PERSON * (group_size(group) + 2)};
  return flood_nearby(&model->nearby, place, (StopCondition){has_room, &search}).reach;
}
