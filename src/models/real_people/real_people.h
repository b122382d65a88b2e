// Real people on the grid, in metres and seconds: the clock of speeds. docs/models/real-people.md
// has the rules.
//
// A step is cut into rounds, short enough that nobody moves twice in one. Those whose time falls in
// a round act together, but each keeps their own exact time, so no speed is rounded to the rounds.

#pragma once

#include "models/cells/claims.h"
#include "models/cells/groups.h"
#include "models/cells/pairs.h"

// An aim is the source of the field that someone follows, or this.
enum { NEAREST_EXIT_AIM = -1 };

enum { OCCUPIED = INT32_MAX, LEAVES_ALONE = INT32_MAX, MOST_EXITS_TO_WEIGH = 16, QUEUE_BANDS = 64 };

// Someone who has been stuck for this long stops keeping to the rules.
enum { STANDSTILL_SECONDS = 8 };

// To stay costs as much as to stray this far from the shortest way: less than a sidestep, and more
// than most ways round someone.
enum { STAYING_COST = 3 * STRAIGHT / 4 };

// How a class keeps together. Its distances are in the children's field.
typedef struct Formation {
  Group *group;
  Distance radius;          // within which it has gathered; NOT_YET until that is worked out
  Distance children_limit;  // a child at or below this waits
  Distance standing_within; // children this near have only the rest of their class to wait for
  bool leader_waits, leads_from_front;
  int64_t nearest;     // the least that the distances of all the class have added up to
  int stands_from;     // the tick since which it has come no nearer than that
  int makes_way_until; // the tick before which it has no leash
} Formation;

// A flood round one cell.
typedef struct Nearby {
  Flood flood;
  FloodExtent extent;
  Distance *field; // UNREACHABLE beyond it
  bool *is_found;  // by person; all false between floods
} Nearby;

typedef struct RealPeople {
  GridSim sim;
  int round_ticks;
  int deadline; // the end of the present round
  float ticks_per_second;

  // By cell.
  int *open_at;     // the tick from which it may be entered, or OCCUPIED
  float *narrowing; // the drawn width of its door over the true one; null if no gate has `metres`

  // By person.
  FieldSource *aim;
  int *held;         // the rounds for which they have now been trying to move
  int *queued;       // the same over the whole run
  int *single_until; // the tick before which they take nobody's hand, or LEAVES_ALONE
  bool *is_idle;     // they have no wish to move, and make way for others
  bool *keeps_exit;  // it was assigned, or they have turned to it
  bool *is_moving;   // passing.c's; all false between rounds

  // Of this round.
  Roster due_walkers;
  Roster pushing; // those who look for someone to squeeze past
  Claims claims;

  Formation *formations; // by group
  Pairs pairs;
  Nearby nearby;
  int ahead[MOST_EXITS_TO_WEIGH][QUEUE_BANDS]; // see exits.c
} RealPeople;

// The stages.
void lead_classes(RealPeople *model);
bool select_next_round(RealPeople *model);
void choose_moves(RealPeople *model);
void squeeze_past_others(RealPeople *model);
void time_moves(RealPeople *model);
bool has_anyone_advanced(RealPeople *model);

// Lets those who are held up turn to a quicker exit.
void choose_exits(RealPeople *model);

// A copy of a group that is not empty, without the goals and the exit that are of no more use.
Group reroute_group(GridSim *sim, Group group);

// After a closure: whoever would have to go past an open exit takes it, with their class or not.
void reroute_people(RealPeople *model, Roster roster);

// No rule waits for ever: this grows while a class comes no nearer to its aim. `total` is the sum
// of its distances, and `ready_at` the tick by which all of it can move.
Distance waiting_slack(const RealPeople *model, Formation *formation, int64_t total, int ready_at);

// Whoever waits makes way: for a while, a class that stands among others has no leash.
bool makes_way(const RealPeople *model, Formation *formation);

// Lists the moves of a pair. Returns false if it stays.
bool choose_pair_move(RealPeople *model, Person lead, const Distance *field);

void nearby_init(Nearby *nearby, const GridSim *sim, Arena *arena);

// Holds only as far out as the group's children, and only until the next call.
const Distance *nearby_leader_field(GridSim *sim, const Group *group);

// About the least that holds two cells for each of the class, and for others who stand there.
Distance gathering_radius(RealPeople *model, const Group *group, Cell place);

static inline const Distance *aim_field(GridSim *sim, FieldSource aim) {
  return aim == NEAREST_EXIT_AIM ? sim->world->exit_field : sim_field(sim, aim);
}

// An exit that is not the field's own, and does not lie on the shortest way to it either.
static inline bool is_wrong_exit(const Grid *grid, const Distance *field, Cell from, Cell to,
                                 Distance length) {
  return grid->flags[to] & CELL_EXIT && field[to] > 0 && field[to] > field[from] - length;
}

// From within a closed area, a goal that has no way out can still be reached.
static inline bool is_dead_end(const GridSim *sim, const Group *group) {
  return !goal_is_exit(group_goal(group)) &&
         !world_has_way_out(sim->world, group_goal_cell(sim, group));
}

// For when a class heads for something new.
static inline void formation_restart(Formation *formation) {
  formation->radius = NOT_YET;
  formation->nearest = INT64_MAX;
}

static inline void set_aim(RealPeople *model, Person person, FieldSource aim) {
  if (model->aim[person] != aim) model->sim.people.best[person] = UNREACHABLE;
  model->aim[person] = aim;
}

static inline int ticks_in(const RealPeople *model, float seconds) {
  return (int)(seconds * model->ticks_per_second + 0.5F);
}

static inline bool is_held_for(const RealPeople *model, Person person, float seconds) {
  return model->held[person] * model->round_ticks >= ticks_in(model, seconds);
}

static inline bool leaves_alone(const RealPeople *model, Person person) {
  return model->single_until[person] == LEAVES_ALONE;
}

// For long enough to get by alone.
static inline void split_pair_briefly(RealPeople *model, Person child) {
  int until = model->sim.now + ticks_in(model, 2);
  Person partner = model->sim.people.partner[child];
  model->single_until[child] = model->single_until[partner == NOBODY ? child : partner] = until;
  let_go(&model->sim.people, child);
}

static inline int delay_ticks(const RealPeople *model, Person person) {
  return ticks_in(model, model->sim.people.trait[PARAM_DELAY][person]);
}

static inline bool has_started(const RealPeople *model, Person person) {
  return model->sim.now >= delay_ticks(model, person);
}

static inline bool is_standing(const RealPeople *model, Person person) {
  return model->is_idle[person] && has_started(model, person);
}
