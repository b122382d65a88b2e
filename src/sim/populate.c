// The start of a run: places everyone, and gives each child to a class.

#include "sim/stages.h"
#include "sim/swarm.h"

static double draw_trait(Random *random, Distribution trait) {
  if (trait.min == trait.max) return trait.min;
  double fraction = trait.levels ? random_below(random, trait.levels) / (trait.levels - 1.0)
                                 : random_fraction(random_bits(random));
  return trait.min + fraction * (trait.max - trait.min);
}

static void place(Sim *sim, Person person, Kind kind, Cell cell, const Distribution *traits) {
  People *people = &sim->people;
  sim->occupant[cell] = person;
  people->cell[person] = cell;
  people->kind[person] = (uint8_t)kind;
  people->facing[person] = FACING_NORTH;
  people->partner[person] = NOBODY;
  people->group[person] =
      kind != KIND_ADULT && sim->nearest_group ? sim->nearest_group[cell] : NO_GROUP;
  people->ready_at[person] = 0;
  people->overlooked[person] = false;
  people->best[person] = UNREACHABLE;
  people->momentum[person] = STAY;
  people->out_at[person] = NOT_YET;
  double values[TRAIT_COUNT];
  for (int trait = 0; trait < TRAIT_COUNT; trait++) {
    values[trait] = traits ? draw_trait(&sim->random, traits[trait]) : sim->params->value[trait];
    people->trait[trait][person] = (float)values[trait];
  }
  if (!sim->swarm) return;
  Point point = grid_point(sim->grid, cell);
  sim->swarm->x[person] = point.x;
  sim->swarm->y[person] = point.y;
  sim->swarm->cells_per_step[person] = values[PARAM_CELLS_PER_STEP];
}

// Returns the number placed.
static int place_drawn_people(Sim *sim) {
  const Scenario *scenario = sim->scenario;
  Person next = 0;
  for (int i = 0; i < scenario->start_count; i++) {
    Start start = scenario->starts[i];
    if (start.kind == KIND_LEADER && !param_on(sim->params, PARAM_LEADER)) continue;
    place(sim, next++, start.kind, grid_cell(sim->grid, start.cell), NULL);
  }
  return next;
}

static void place_crowd(Sim *sim, const Crowd *crowd, Person first) {
  if (crowd->count == 0) return;
  Cell *vacant = sim->scratch;
  int count = 0;
  for (Point point = crowd->area.min; point.y <= crowd->area.max.y; point.y++) {
    for (point.x = crowd->area.min.x; point.x <= crowd->area.max.x; point.x++) {
      Cell cell = grid_cell(sim->grid, point);
      bool is_floor = scenario_is_free_floor(sim->scenario, point);
      if (is_floor && sim->occupant[cell] == NOBODY) vacant[count++] = cell;
    }
  }
  for (int i = 0; i < crowd->count; i++) {
    int drawn = random_below(&sim->random, count);
    place(sim, first + i, crowd->kind, vacant[drawn], crowd->traits);
    vacant[drawn] = vacant[--count];
  }
}

static void restart_group(const Sim *sim, Group *group) {
  bool has_leader = param_on(sim->params, PARAM_LEADER);
  *group = (Group){
      .start = group->start,
      .exit = group->exit,
      .leader = has_leader ? sim->occupant[group->start] : NOBODY,
      .guide = group->start,
      .mode = param_int(sim->params, PARAM_START_MODE),
      .goal = has_leader ? 0 : scenario_exit_goal(sim->scenario),
      .arrived_at = NOT_YET,
      .gathered_at = NOT_YET,
  };
}

// Null for a leader, and for someone with no way out.
static Roster *roster_of(Sim *sim, Person person) {
  const People *people = &sim->people;
  if (people->kind[person] == KIND_LEADER) return NULL;
  if (people->group[person] != NO_GROUP) return &sim->groups[people->group[person]].children;
  return world_has_way_out(sim->world, people->cell[person]) ? &sim->walkers : NULL;
}

// Gives an empty roster its room, and returns the room that is left.
static Person *make_room(Roster *roster, Person *room, int size) {
  *roster = (Roster){room, 0};
  return room + size;
}

static void draw_up_rosters(Sim *sim) {
  sim->walkers.count = sim->trapped = 0;
  for (Person person = 0; person < sim->people.count; person++) {
    Roster *roster = roster_of(sim, person);
    if (roster) roster->count++;
    sim->trapped += !world_has_way_out(sim->world, sim->people.cell[person]);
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

void sim_restart(Sim *sim, double seed) {
  const Scenario *scenario = sim->scenario;
  for (Person person = 0; person < sim->people.count; person++) {
    Cell cell = sim->people.cell[person];
    sim->occupant[cell] = NOBODY;
    // Every bond is to someone's cell.
    if (sim->bonds.claims) sim->bonds.claims[cell] = 0;
  }
  sim->seed = seed;
  sim->random = random_seeded((uint64_t)seed);
  sim->step = sim->now = sim->last_progress_step = 0;
  sim->move_count = sim->draw_count = sim->leavers.count = 0;
  sim->departed.count = sim->outsiders.count = 0;
  sim->person_steps = sim->escape_steps = 0;
  sim->conflicts = (Conflicts){0};

  Person drawn = place_drawn_people(sim);
  for (int i = 0; i < scenario->crowd_count; i++) {
    const Crowd *crowd = scenario->placing_order[i];
    place_crowd(sim, crowd, drawn + crowd->people_before);
  }
  for (int i = 0; i < sim->group_count; i++) restart_group(sim, &sim->groups[i]);
  draw_up_rosters(sim);
  sim->status = status_by_count(sim);
}
