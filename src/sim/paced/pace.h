// The clock of speeds: real people, in metres and seconds. docs/models/real-people.md has the
// rules.
//
// A step is cut into rounds, short enough that nobody moves twice in one. Those whose time falls in
// a round act together, but each keeps their own exact time, so no speed is rounded to the rounds.

#pragma once

#include "sim/guide/groups.h"

// An aim is the source of the field that someone follows, or this.
enum { NEAREST_EXIT_AIM = -1 };

enum { OCCUPIED = INT32_MAX, LEAVES_ALONE = INT32_MAX, MOST_EXITS_TO_WEIGH = 16, QUEUE_BANDS = 64 };

struct Pace {
  int round_ticks;
  int deadline; // the end of the present round
  float ticks_per_second;

  // By cell.
  int *open_at;     // the tick from which it may be entered, or OCCUPIED
  float *narrowing; // the drawn width of its door over the true one; null if no gate has `metres`
  Distance *nearby; // a flood round one cell, and UNREACHABLE beyond it
  Flood nearby_flood;
  Flooded flooded;

  // By person.
  FieldSource *aim;
  int *held;         // the rounds for which they have now been trying to move
  int *queued;       // the same over the whole run
  int *single_until; // the tick before which they take nobody's hand, or LEAVES_ALONE
  bool *is_idle;     // they have no wish to move, and make way for others
  bool *keeps_exit;  // it was assigned, or they have turned to it

  Roster pushing; // those who in this round look for someone to squeeze past
  int ahead[MOST_EXITS_TO_WEIGH][QUEUE_BANDS]; // see exits.c
};

Pace *pace_prepare(const Sim *sim, Arena *arena);
void pace_restart(Sim *sim);

// Someone who is trapped stands in no queue.
void pace_give_up(Sim *sim, Person person);

// `exit` is the one assigned, or null.
void pace_place(Sim *sim, Person person, const Place *exit);

// The stages.
void paced_guide(Sim *sim);
void paced_choose(Sim *sim);
void paced_squeeze_past(Sim *sim);
void paced_time_moves(Sim *sim);
bool paced_anyone_came_nearer(Sim *sim);

// Lets those who are held up turn to a quicker exit.
void paced_choose_exits(Sim *sim);

// A copy of a group that is not empty, without the goals and the exit that are of no more use.
Group paced_reroute_group(Sim *sim, Group group);

// After a closure: whoever would have to go past an open exit takes it, with or without their
// class.
void paced_reroute_people(Sim *sim, Roster roster);

// No rule waits for ever: this grows while a class comes no nearer to its aim. `total` is the sum
// of its distances, and `ready_at` the tick by which all of it can move.
Distance paced_slack(const Sim *sim, Group *group, int64_t total, int ready_at);

// Whoever waits makes way: for a while, a class that stands among others has no leash.
bool paced_makes_way(const Sim *sim, Group *group);

// Lists the moves of a pair. Returns false if it stays.
bool paced_choose_for_pair(Sim *sim, Person lead, const Distance *field);

// Holds only as far out as the group's children, and only until the next call.
const Distance *paced_leader_field(Sim *sim, const Group *group);

// About the least that holds two cells for each of the class, and for others who stand there.
Distance paced_gathering_radius(Sim *sim, const Group *group, Cell place);

// Someone who has been stuck for this long stops keeping to the rules.
enum { STANDSTILL_SECONDS = 8 };

// To stay costs as much as to stray this far from the shortest way: less than a sidestep, and more
// than most ways round someone.
enum { STAYING_COST = 3 * STRAIGHT / 4 };

static inline const Distance *aim_field(Sim *sim, FieldSource aim) {
  return aim == NEAREST_EXIT_AIM ? sim->world->exit_field : sim_field(sim, aim);
}

// An exit that is not the field's own, and does not lie on the shortest way to it either.
static inline bool is_wrong_exit(const Grid *grid, const Distance *field, Cell from, Cell to,
                                 Distance length) {
  return grid->flags[to] & CELL_EXIT && field[to] > 0 && field[to] > field[from] - length;
}

// From within a closed area, a goal that has no way out can still be reached.
static inline bool is_dead_end(const Sim *sim, const Group *group) {
  return !goal_is_exit(group_goal(group)) &&
         !world_has_way_out(sim->world, group_goal_cell(sim, group));
}

static inline void set_aim(Sim *sim, Person person, FieldSource aim) {
  if (sim->pace->aim[person] != aim) sim->people.best[person] = UNREACHABLE;
  sim->pace->aim[person] = aim;
}

static inline int ticks_in(const Pace *pace, float seconds) {
  return (int)(seconds * pace->ticks_per_second + 0.5F);
}

static inline bool is_held_for(const Pace *pace, Person person, float seconds) {
  return pace->held[person] * pace->round_ticks >= ticks_in(pace, seconds);
}

static inline bool leaves_alone(const Pace *pace, Person person) {
  return pace->single_until[person] == LEAVES_ALONE;
}

// For long enough to get by alone.
static inline void part_for_a_while(Sim *sim, Person child) {
  int until = sim->now + ticks_in(sim->pace, 2);
  Person partner = sim->people.partner[child];
  sim->pace->single_until[child] = sim->pace->single_until[partner == NOBODY ? child : partner] =
      until;
  let_go(&sim->people, child);
}

static inline int delay_ticks(const Sim *sim, Person person) {
  return ticks_in(sim->pace, sim->people.trait[PARAM_DELAY][person]);
}

static inline bool has_started(const Sim *sim, Person person) {
  return sim->now >= delay_ticks(sim, person);
}

static inline bool stands_about(const Sim *sim, Person person) {
  return sim->pace->is_idle[person] && has_started(sim, person);
}
