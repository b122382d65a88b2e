// What the models on a grid share: people on cells, their moves and their classes. Each of those
// models holds one as the first member of its state.

#pragma once

#include "base/random.h"
#include "models/model.h"
#include "world/fields.h"

// Inlined, the loops of a stage make one huge function, whose registers a browser allocates badly.
#define OUT_OF_LINE __attribute__((noinline))

enum { NOT_YET = -1 };

typedef struct People {
  int count;
  Cell *cell;
  uint8_t *kind;
  uint8_t *facing;
  Person *partner;
  int *group;
  int *ready_at; // the time from which they may move again, by the model's clock
  bool *is_out;
  Distance *best;            // the nearest that they have been to their present aim
  float *trait[TRAIT_COUNT]; // null for those that no rule in force reads
  unsigned traits_in_use;    // a bit for each of the others
} People;

// A class: a leader, her children, and how far they are with their script.
typedef struct Group {
  const Teacher *teacher;
  const Script *script;
  int exit;        // of the world's exits
  Person leader;   // NOBODY once she has left, or if `leader` is off
  Roster children; // those inside
  Cell guide;      // the point that they follow
  Mode mode;
  int goal;            // of the script's goals; one past the last for an exit that it leaves unsaid
  int goal_started_at; // a step
  int arrived_at;      // the step in which the goal's cell was reached, or NOT_YET
  int fulfilled_at;    // the step in which its test first held, or NOT_YET

  // What they head for in this step.
  FieldSource children_aim, leader_aim;
  // The children who act in this step. Of a pair only the lead is listed.
  Roster due_singles, due_pairs;
} Group;

// What someone means to do. Staying put is a move too.
typedef struct Move {
  Person person;
  Cell from, to;
  int ready_at;
  uint8_t facing;
  uint8_t direction; // STAY for a pair
} Move;

// Cells that were given away or held back in a run.
typedef struct Conflicts {
  int64_t claimed, contested, blocked;
} Conflicts;

typedef struct GridSim {
  const Scenario *scenario;
  const Params *params;
  Events *events;
  const World *first_world;
  const World *world; // the present one
  int closings;       // the times at which something has closed so far
  const Grid *grid;
  Fields fields;

  Random random;
  int step;
  int now; // the tick of the moves that are being made
  Conflicts conflicts;

  People people;
  Roster walkers; // those inside who follow no leader; the trapped are on no roster
  Group *groups;
  int group_count;
  Person *roster_room; // that all the rosters are cut from

  // By cell.
  Person *occupant;
  int *nearest_group; // null if there is no group

  // Those that are made at one time. Once conflicts are resolved, only those that can be made.
  Move *moves;
  int move_count;

  Cell *vacant;     // populate.c's: the floor of a crowd's area
  Person *arrivals; // moves.c's: those who have just reached a way out
} GridSim;

// The model then sets up `fields`, since only it knows how many it will ask for.
void grid_sim_init(GridSim *sim, const Scenario *scenario, const World *world, Events *events,
                   Arena *arena);

// Called for each person once they are on their cell. `crowd` is null for someone who is drawn on
// the map, and `traits` has more digits than `People` keeps.
typedef void PlaceHook(GridSim *sim, Person person, const Crowd *crowd, const double *traits);

// Places everyone, and gives each child to a class.
void grid_sim_reset(GridSim *sim, uint64_t seed, PlaceHook *on_place);

// Lists who takes part. A closure changes that.
void build_rosters(GridSim *sim);

// Whether any of them is nearer to the source of `field` than they have been before.
bool came_nearer(const People *people, Roster roster, const Distance *field);

// Counts the step. Returns whether it has been so quiet that the model should now look for anyone
// who has come nearer: while there are other signs of progress, nobody need be looked at.
bool grid_sim_end_step(GridSim *sim);

// With everyone in the middle of their cell.
void grid_sim_bodies(const GridSim *sim, Bodies *bodies);

// The distance of each cell from a source. It stays valid as `FIELDS_HELD` says.
static inline const Distance *sim_field(GridSim *sim, FieldSource source) {
  return fields_get(&sim->fields, source);
}

static inline FieldSource sim_exit_source(const GridSim *sim, int exit) {
  return fields_exit_source(&sim->fields, exit);
}

static inline int sim_end_of_step(const GridSim *sim) { return (sim->step + 1) * TICKS_PER_STEP; }

// The present step is no standstill.
static inline void sim_note_progress(GridSim *sim) {
  sim->events->last_progress_step = sim->step + 1;
}

static inline void let_go(People *people, Person person) {
  if (people->partner[person] != NOBODY) people->partner[people->partner[person]] = NOBODY;
  people->partner[person] = NOBODY;
}

static inline bool sim_is_inside(const GridSim *sim, Person person) {
  return !sim->people.is_out[person];
}

static inline bool sim_has_way_out(const GridSim *sim, Person person) {
  return world_has_way_out(sim->world, sim->people.cell[person]);
}

// Those past a doorway are out, but still take up a cell.
static inline bool sim_is_on_map(const GridSim *sim, Person person) {
  return sim_is_inside(sim, person) || sim->occupant[sim->people.cell[person]] == person;
}
