// One run of a scenario: its state, and its step.

#pragma once

#include "base/random.h"
#include "world/fields.h"

typedef enum Status { STATUS_RUNNING, STATUS_EVACUATED, STATUS_TRAPPED, STATUS_STALLED } Status;

// Half a Direction.
typedef enum Facing { FACING_NORTH, FACING_EAST, FACING_SOUTH, FACING_WEST, FACING_COUNT } Facing;

// A person's id: an index into People.
typedef int32_t Person;

enum { NOBODY = -1, NO_GROUP = -1, NOT_YET = -1, TIMESTEPS_PER_STEP = 2 };

typedef struct People {
  int count;
  Cell *cell;
  uint8_t *kind;
  uint8_t *facing;
  Person *partner;
  int *group;
  int *ready_at;    // the timestep from which a child may move again
  bool *overlooked; // see apply_moves
  Distance *best;   // the nearest that they have been to their present aim
  int *exit_step;   // the steps that they took to get out, or NOT_YET
  float *trait[TRAIT_COUNT];
} People;

typedef struct Roster {
  Person *ids;
  int count;
} Roster;

// A class: a leader, her children, and the guide that they all follow. The guide is the thesis's
// virtual leader, a point that takes no cell and never leaves.
typedef struct Group {
  Cell start;
  int exit;        // of the world's exits
  Person leader;   // NOBODY once she has left, or if `leader` is off
  Roster children; // those inside
  Cell guide;
  int guide_ready_at;
  Mode mode;
  int goal; // of the scenario's goals; one past the last for an exit that it leaves unsaid
  int goal_started_at; // a step
  int arrived_at;      // the step in which the goal's cell was reached, or NOT_YET
  int gathered_at;     // the step in which the class was together at it, or NOT_YET

  // What they head for in this step.
  FieldSource children_aim, leader_aim;
  // The children who act in this step. Of a pair only the lead is listed.
  Roster due_singles, due_pairs;
} Group;

// What someone means to do in this step. Staying put is a move too.
typedef struct Move {
  Person person;
  Cell from, to;
  int ready_at;
  Facing facing;
} Move;

// A manoeuvre that a pair drew, whether or not it was carried out.
typedef struct Draw {
  float cells_to_leader;
  bool faces_wrong_way;
} Draw;

typedef struct Claim {
  Person winner;
  int claimants;
} Claim;

typedef struct Manoeuvres Manoeuvres;

typedef struct Sim {
  const Scenario *scenario;
  const Params *params;
  const World *world;
  const Grid *grid;
  Fields fields;
  const Manoeuvres *manoeuvres;
  bool avoids_occupied; // whether anyone's kO is above 0

  double seed;
  Random random;
  Status status;
  int step;
  int last_exit_step;
  int last_progress_step;
  double person_steps;
  int inside;
  int trapped; // of those inside; they are on no roster

  People people;
  Roster walkers; // those inside who follow no leader
  Group *groups;
  int group_count;

  // By cell.
  Person *occupant;
  Claim *claims;
  int *nearest_group; // null if there is no group

  // Of this step. Once conflicts are resolved, `moves` holds only those that are made.
  Move *moves;
  int move_count;
  Draw *draws;
  int draw_count;
  Roster leavers;

  // Room to work in.
  bool *moving;   // by person; also has an entry for NOBODY
  uint8_t *edges; // the same
  int32_t *scratch;
  Person *roster_room;
} Sim;

// Allocates all that any run will need.
void sim_init(Sim *sim, const Scenario *scenario, const World *world, Arena *arena);

void sim_restart(Sim *sim, double seed);

// Only while the status is STATUS_RUNNING.
void sim_step(Sim *sim);

static inline int sim_timestep(const Sim *sim) { return sim->step * TIMESTEPS_PER_STEP; }

static inline double sim_seconds(const Sim *sim, int steps) {
  return steps * sim->params->value[PARAM_STEP_SECONDS];
}

static inline bool sim_is_inside(const Sim *sim, Person person) {
  return sim->people.exit_step[person] == NOT_YET;
}
