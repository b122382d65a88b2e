// The start of a run: places everyone, and gives each child to a class.

#include "sim/choose/swarm.h"
#include "sim/guide/groups.h"
#include "sim/paced/pace.h"
#include "sim/rosters.h"

static double draw_trait(Random *random, Distribution trait) {
  if (trait.min == trait.max) return trait.min;
  double fraction = trait.levels ? random_below(random, trait.levels) / (trait.levels - 1.0)
                                 : random_fraction(random_bits(random));
  return trait.min + fraction * (trait.max - trait.min);
}

static int group_of(const Sim *sim, Kind kind, Cell cell, const Crowd *crowd) {
  if (kind == KIND_ADULT || !sim->nearest_group || sim->nearest_group[cell] == NO_GROUP)
    return NO_GROUP;
  Cell teacher = crowd && crowd->class ? grid_cell(sim->grid, crowd->class->teacher) : cell;
  bool can_meet = sim->world->region[teacher] == sim->world->region[cell];
  return sim->nearest_group[can_meet ? teacher : cell];
}

// A crowd's own value comes before the class's, and that before the scenario's.
static double trait_of(Sim *sim, int trait, const Crowd *crowd, int group) {
  const Class *class = group == NO_GROUP ? NULL : sim->groups[group].class;
  if (crowd && crowd->traits[trait].is_given) return draw_trait(&sim->random, crowd->traits[trait]);
  return class ? draw_trait(&sim->random, class->traits[trait]) : sim->params->value[trait];
}

// `crowd` is null for someone who is drawn on the map.
static void place(Sim *sim, Person person, Kind kind, Cell cell, const Crowd *crowd) {
  People *people = &sim->people;
  sim->occupant[cell] = person;
  people->cell[person] = cell;
  people->kind[person] = (uint8_t)kind;
  people->facing[person] = FACING_NORTH;
  people->partner[person] = NOBODY;
  people->group[person] = group_of(sim, kind, cell, crowd);
  people->ready_at[person] = 0;
  people->overlooked[person] = false;
  people->best[person] = UNREACHABLE;
  people->momentum[person] = STAY;
  people->out_at[person] = NOT_YET;
  double cells_per_step = 0; // the swarm needs more digits of it than a float holds
  for (unsigned left = people->traits_in_use; left; left &= left - 1) {
    int trait = __builtin_ctz(left);
    double value = trait_of(sim, trait, crowd, people->group[person]);
    people->trait[trait][person] = (float)value;
    if (trait == PARAM_CELLS_PER_STEP) cells_per_step = value;
  }
  if (sim->pace) pace_place(sim, person, crowd ? crowd->exit : NULL);
  if (sim->swarm) swarm_place(sim, person, cells_per_step);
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
  FOR_EACH_POINT (point, crowd->area) {
    Cell cell = grid_cell(sim->grid, point);
    bool is_floor = scenario_is_free_floor(sim->scenario, point);
    if (is_floor && sim->occupant[cell] == NOBODY) vacant[count++] = cell;
  }
  // In a large crowd, ids that follow the cells keep neighbours together in the processor's cache.
  enum { LARGE_CROWD = 5000 };
  if (crowd->count >= LARGE_CROWD) {
    for (int i = 0, placed = 0; placed < crowd->count; i++) {
      if (random_below(&sim->random, count - i) >= crowd->count - placed) continue;
      place(sim, first + placed++, crowd->kind, vacant[i], crowd);
    }
    return;
  }
  for (int i = 0; i < crowd->count; i++) {
    int drawn = random_below(&sim->random, count);
    place(sim, first + i, crowd->kind, vacant[drawn], crowd);
    vacant[drawn] = vacant[--count];
  }
}

static void restart_group(const Sim *sim, Group *group) {
  bool has_leader = param_on(sim->params, PARAM_LEADER);
  const Script *script = scenario_script_of(sim->scenario, group->class);
  *group = (Group){
      .start = group->start,
      .class = group->class,
      .script = script,
      .exit = script_exit(sim, script, group->start),
      .radius = NOT_YET,
      .nearest = INT64_MAX,
      .leader = has_leader ? sim->occupant[group->start] : NOBODY,
      .guide = group->start,
      .mode = param_int(sim->params, PARAM_START_MODE),
      .goal = has_leader ? 0 : script_exit_goal(script),
      .arrived_at = NOT_YET,
      .fulfilled_at = NOT_YET,
  };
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
  enter_first_world(sim);
  if (sim->pace) pace_restart(sim);

  Person drawn = place_drawn_people(sim);
  for (int i = 0; i < scenario->crowd_count; i++) {
    const Crowd *crowd = scenario->placing_order[i];
    place_crowd(sim, crowd, drawn + crowd->people_before);
  }
  for (int i = 0; i < sim->group_count; i++) restart_group(sim, &sim->groups[i]);
  draw_up_rosters(sim);
  sim->status = status_by_count(sim);
  enter_due_worlds(sim); // so that the routes at the alarm avoid what is closed by then
}
