// One run of a scenario: its state, and its step.

#pragma once

#include "base/random.h"
#include "world/fields.h"

// Inlined, the loops of a stage make one huge function, whose registers a browser allocates badly.
#define OUT_OF_LINE __attribute__((noinline))

typedef enum Status { STATUS_RUNNING, STATUS_EVACUATED, STATUS_TRAPPED, STATUS_STALLED } Status;

// A person's id: an index into People.
typedef int32_t Person;

enum { NOBODY = -1, NO_GROUP = -1, NOT_YET = -1 };

// Time is kept in whole ticks, since ties decide who conflicts. Under the clock of steps a tick is
// the thesis's timestep. Under events it is fine enough for periods in tenths, quarters and thirds.
enum { TIMESTEPS_PER_STEP = 2, EVENT_TICKS_PER_STEP = 120 };

typedef struct People {
  int count;
  Cell *cell;
  uint8_t *kind;
  uint8_t *facing;
  Person *partner;
  int *group;
  int *ready_at;             // the tick from which they may move again
  uint8_t *momentum;         // the direction in which others expect them to go on, or STAY
  bool *overlooked;          // see apply_moves
  Distance *best;            // the nearest that they have been to their present aim
  int *out_at;               // the tick at which they got out, or NOT_YET
  float *trait[TRAIT_COUNT]; // null for those that no rule in force reads
  unsigned traits_in_use;    // a bit for each of the others
} People;

typedef struct Roster {
  Person *ids;
  int count;
} Roster;

// A class: a leader, her children, and the guide that they all follow. The guide is the thesis's
// virtual leader, a point that takes no cell and never leaves.
typedef struct Group {
  Cell start;
  const Class *class; // null if the scenario does not list it
  const Script *script;
  int exit;        // of the world's exits
  Person leader;   // NOBODY once she has left, or if `leader` is off
  Roster children; // those inside
  Cell guide;
  int guide_ready_at;
  Mode mode;
  int goal;            // of the script's goals; one past the last for an exit that it leaves unsaid
  int goal_started_at; // a step
  int arrived_at;      // the step in which the goal's cell was reached, or NOT_YET
  int fulfilled_at;    // the step in which its test first held, or NOT_YET

  // What they head for in this step.
  FieldSource children_aim, leader_aim;
  // Under the clock of speeds, in the children's field: how near they are to have gathered, the
  // values at or below which a child waits, and whether the leader does.
  Distance radius, children_limit;
  Distance standing_within; // children this near have only the rest of their class to wait for
  bool leader_waits, leads_from_front;
  int64_t nearest;     // the least that the distances of all the class have added up to
  int stands_from;     // the tick since which it has come no nearer than that
  int makes_way_until; // the tick before which it has no leash
  // The children who act in this step. Of a pair only the lead is listed.
  Roster due_singles, due_pairs;
} Group;

// What someone means to do in this step. Staying put is a move too.
typedef struct Move {
  Person person;
  Cell from, to;
  int ready_at;
  uint8_t facing;
  uint8_t direction; // STAY for a pair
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

// Claims that last until their owner acts again or the cell is vacated.
typedef struct Bonds {
  uint8_t *claims;  // by cell: a bit for each direction in which someone means to enter it
  uint8_t *heading; // by person: the direction of their last claim
  Cell *vacancies;  // the empty cells that were claimed in this event
  int vacancy_count;
} Bonds;

// Cells that were given away or held back in a run.
typedef struct Conflicts {
  int64_t claimed, contested, blocked;
} Conflicts;

typedef struct Manoeuvres Manoeuvres;
typedef struct Pace Pace;
typedef struct Swarm Swarm;
typedef struct Weighed Weighed;

typedef struct Sim Sim;

// The rule that runs each stage of a step. rules.c picks them, once, from the parameters.
typedef struct Rules {
  // Forms and splits pairs, advances goal scripts and says what everyone heads for.
  void (*guide)(Sim *sim);
  // Goes on to the next event of this step, if there is one, and lists who acts in it.
  bool (*select_due)(Sim *sim);
  // Has them all choose, from the same unmoved positions.
  void (*choose)(Sim *sim);
  // Leaves in `moves` those that can be made.
  void (*resolve)(Sim *sim);
  // Makes the moves, and takes out whoever has reached an exit.
  void (*move)(Sim *sim);

  // Hands chosen directions, in the order of the roster, on to `resolve`.
  void (*propose)(Sim *sim, Roster roster, const uint8_t *directions);
  // How far each cell is from a leader who is inside. It may reach no farther than her children.
  const Distance *(*leader_field)(Sim *sim, const Group *group);
  // Whether anyone is nearer to what they head for than they have been before.
  bool (*anyone_came_nearer)(Sim *sim);
} Rules;

struct Sim {
  const Scenario *scenario;
  const Params *params;
  Rules rules;
  const World *first_world;
  const World *world; // the present one
  int closings;       // that have come to pass
  const Grid *grid;
  Fields fields;
  const Manoeuvres *manoeuvres;
  Pace *pace;       // null unless the clock is speeds
  Swarm *swarm;     // null unless people walk in fractions of a cell
  Weighed *weighed; // a cache, at cell & weighed_mask
  int weighed_mask;
  int ticks_per_step;
  bool has_ranks;       // whether some can outrank others in a contest
  bool avoids_occupied; // whether anyone's kO is above 0

  double seed;
  Random random;
  Status status;
  int step;
  int now; // the tick of the last event; under the clock of steps, that is its step's end
  int last_progress_step;
  double person_steps;
  double escape_steps; // summed over those who are out
  Conflicts conflicts;
  int trapped; // they are on no roster

  People people;
  Roster walkers; // those inside who follow no leader
  Roster due_walkers;
  Roster outsiders; // past a doorway, and not yet at an exit
  Roster departed;  // all who are out, in their order
  Group *groups;
  int group_count;

  // By cell.
  Person *occupant;
  Claim *claims;      // null unless cycles rotate
  int *nearest_group; // null if there is no group

  Bonds bonds; // all null unless cycles wait

  // Of this event. Once conflicts are resolved, `moves` holds only those that are made.
  Move *moves;
  int move_count;

  // Of this step.
  Draw *draws;
  int draw_count;
  Roster leavers; // those who stepped on an exit

  // Is shown the moves of each event.
  void (*observe)(void *observer, const Sim *sim);
  void *observer;

  // Room to work in.
  bool *moving;        // by person; also has an entry for NOBODY
  uint8_t *edges;      // the same
  uint8_t *directions; // that a roster has chosen
  int32_t *scratch;
  Person *roster_room;
};

// Allocates all that any run will need.
void sim_init(Sim *sim, const Scenario *scenario, const World *world, Arena *arena);

void sim_restart(Sim *sim, double seed);

// Only while the status is STATUS_RUNNING.
void sim_step(Sim *sim);

static inline int sim_timestep(const Sim *sim) { return sim->step * TIMESTEPS_PER_STEP; }

static inline double sim_seconds(const Sim *sim, int ticks) {
  return (double)ticks / sim->ticks_per_step * sim->params->value[PARAM_STEP_SECONDS];
}

// The distance of each cell from a source. It stays valid as `FIELDS_HELD` says.
static inline const Distance *sim_field(Sim *sim, FieldSource source) {
  return fields_get(&sim->fields, source);
}

static inline FieldSource sim_exit_source(const Sim *sim, int exit) {
  return fields_exit_source(&sim->fields, exit);
}

// The present step is no standstill.
static inline void sim_note_progress(Sim *sim) { sim->last_progress_step = sim->step + 1; }

static inline void let_go(People *people, Person person) {
  if (people->partner[person] != NOBODY) people->partner[people->partner[person]] = NOBODY;
  people->partner[person] = NOBODY;
}

static inline int sim_count_inside(const Sim *sim) {
  return sim->people.count - sim->departed.count;
}

static inline bool sim_is_inside(const Sim *sim, Person person) {
  return sim->people.out_at[person] == NOT_YET;
}

static inline bool sim_has_way_out(const Sim *sim, Person person) {
  return world_has_way_out(sim->world, sim->people.cell[person]);
}

// Those past a doorway are out, but still take up a cell.
static inline bool sim_is_on_map(const Sim *sim, Person person) {
  return sim_is_inside(sim, person) || sim->occupant[sim->people.cell[person]] == person;
}
