// The floor-field models of the papers: Šutý 2023, Hotlib 2023, and Hrabák, Bukáček and Krbálek
// 2013. They share their stages, and the parameters pick the rule of each, so they can be combined.

#pragma once

#include "models/cells/claims.h"
#include "models/cells/groups.h"
#include "models/cells/pairs.h"

// Under the clock of steps, `ready_at` counts the thesis's timesteps. Under events it counts ticks.
enum { TIMESTEPS_PER_STEP = 2 };

// A manoeuvre that a pair drew, whether or not it was carried out.
typedef struct DrawnManoeuvre {
  float cells_to_leader;
  bool faces_wrong_way;
} DrawnManoeuvre;

// Claims that last until their owner acts again or the cell is vacated.
typedef struct Bonds {
  uint8_t *claims;  // by cell: a bit for each direction in which someone means to enter it
  uint8_t *heading; // by person: the direction of their last claim
  Cell *vacancies;  // the empty cells that were claimed in this event
  int vacancy_count;
  bool has_ranks; // whether some can outrank others in a contest
} Bonds;

typedef struct ManoeuvreTables ManoeuvreTables;

// Of the cells' weights, by `cell & mask`.
typedef struct WeightCache {
  struct CellWeights *entries;
  int mask;
} WeightCache;

typedef struct FloorField {
  GridSim sim;
  bool has_events;      // else everyone acts once in a step
  bool has_bonds;       // else cycles rotate
  bool avoids_occupied; // whether anyone's kO is above 0

  // By person.
  uint8_t *momentum; // the direction in which others expect them to go on, or STAY
  // The quirk of Šutý's program: whoever last made a move of no length still takes up a cell, but
  // is missed by all that looks for people.
  bool *overlooked;

  Roster due_walkers;
  Person *due_room;    // that holds them under events
  Roster outsiders;    // past a doorway, and not yet at an exit
  uint8_t *directions; // that a roster has chosen

  // A class's guide is the thesis's virtual leader, a point that takes no cell and never leaves.
  int *guide_ready_at; // by group
  Pairs pairs;
  const ManoeuvreTables *manoeuvres;
  DrawnManoeuvre *draws; // of this step
  int draw_count;

  WeightCache weights; // only for the rule `mixture`
  Claims claims;       // one of these two is set up
  Bonds bonds;
} FloorField;

// The stages of a step.

// Forms and splits pairs, advances goal scripts and moves the guides.
void guide_groups(FloorField *model);
// Goes on to the next event of this step, if there is one, and lists who acts in it.
bool select_due(FloorField *model);
// Has them all choose, from the same unmoved positions.
void choose_targets(FloorField *model);
// Makes the moves that can be made.
void resolve_and_move(FloorField *model);

// Hands chosen directions, in the order of the roster, on to the resolving.
void propose(FloorField *model, Roster roster, const uint8_t *directions);

// Under event time: says when those who move are next due.
void schedule_movers(GridSim *sim);

// Where cycles wait.
void bonds_init(Bonds *bonds, const GridSim *sim, Arena *arena);
void make_bonds(FloorField *model, Roster roster, const uint8_t *directions);
void follow_bonds(FloorField *model);

// The rules of choice for those who walk down the static field on their own.

void weight_cache_init(WeightCache *cache, const GridSim *sim, Arena *arena);

// Hotlib 2023, equations 1.1 to 1.5: with the chance kO, the occupied neighbours are left out.
void choose_by_mixture(FloorField *model, Roster walkers);

// The same with a boundless kS, for those past a doorway (Hotlib 2023, section 1.7).
void choose_for_outsiders(FloorField *model, Roster outsiders);

// Hrabák, Bukáček and Krbálek 2013, equations 3 to 5: nobody chooses to stay, and a cell loses kO
// of its weight if it is occupied, and kP if someone else is expected to enter it.
void choose_by_prediction(FloorField *model, Roster walkers);

// Notes when the goal's place is reached, and when its test first holds.
bool is_goal_done(GridSim *sim, Group *group);

// Whether anyone is nearer to what they head for than they have been before.
bool anyone_came_nearer(GridSim *sim);

extern const ModelMeasure ORIENTATION;

static inline int sim_timestep(const GridSim *sim) { return sim->step * TIMESTEPS_PER_STEP; }

// How far each cell is from a leader who is inside.
static inline const Distance *cached_leader_field(GridSim *sim, const Group *group) {
  return sim_field(sim, sim->people.cell[group->leader]);
}

static inline float cells_to_leader(const Distance *leader_field, Cell cell) {
  return leader_field ? distance_in_cells(leader_field[cell]) : 0;
}

// Half the class, with the guide counted in: how far it may be strung out, in cells.
static inline int group_slack(const Group *group) { return (group_size(group) + 1) / 2; }
