// When a goal is done under the thesis's rules.

#include "base/order.h"
#include "models/floor_field/floor_field.h"

typedef struct Extent {
  Distance min, max;
} Extent;

static Extent widened(Extent extent, Distance distance) {
  return (Extent){min(extent.min, distance), max(extent.max, distance)};
}

// The distances from the exit between which the class and its guide are strung out.
static Extent extent_of(const GridSim *sim, const Group *group, const Distance *to_exit) {
  const Cell *cell = sim->people.cell;
  Extent extent = {to_exit[group->guide], to_exit[group->guide]};
  if (group->leader != NOBODY) extent = widened(extent, to_exit[cell[group->leader]]);
  for (int i = 0; i < group->children.count; i++) {
    extent = widened(extent, to_exit[cell[group->children.ids[i]]]);
  }
  return extent;
}

// Unless the leader goes alone, anyone of the class will do.
static bool has_arrived(const GridSim *sim, const Group *group) {
  Person there = sim->occupant[group_goal_cell(sim, group)];
  if (there == NOBODY) return false;
  if (leader_goes_alone(group)) return there == group->leader;
  return sim->people.group[there] == group - sim->groups;
}

// The thesis compares distances from the exit: this is no radius round the place. The slack grows
// by a cell in each step, so a gathering always ends.
static bool has_gathered(GridSim *sim, const Group *group) {
  const Distance *to_exit = group_exit_field(sim, group);
  Extent extent = extent_of(sim, group, to_exit);
  Distance place = to_exit[group_goal_cell(sim, group)];
  int64_t slack = (int64_t)(group_slack(group) + sim->step - group->arrived_at) * STRAIGHT;
  return extent.max - place <= slack && place - extent.min <= slack;
}

static bool has_passed_leader(GridSim *sim, const Group *group) {
  const Distance *to_exit = group_exit_field(sim, group);
  Distance leader = group->leader == NOBODY ? 0 : to_exit[sim->people.cell[group->leader]];
  return extent_of(sim, group, to_exit).max <= leader;
}

static bool holds(GridSim *sim, const Group *group, Until until) {
  switch (until) {
  case UNTIL_GATHERED:
    sim_note_progress(sim); // its slack is a timer
    return has_gathered(sim, group);
  case UNTIL_PASSED:
    return has_passed_leader(sim, group);
  case UNTIL_OUT:
    break;
  }
  return false;
}

bool is_goal_done(GridSim *sim, Group *group) {
  const Goal *goal = group_goal(group);
  if (goal_is_exit(goal)) return false;
  if (group->arrived_at == NOT_YET) {
    if (!has_arrived(sim, group)) return false;
    group->arrived_at = sim->step;
  }
  if (goal->wait_steps > 0 && param_int(sim->params, PARAM_WAIT_FROM) == WAIT_FROM_ARRIVAL) {
    return has_waited(sim, goal, group->arrived_at);
  }
  if (group->fulfilled_at == NOT_YET) {
    if (!holds(sim, group, goal->kind->until)) return false;
    group->fulfilled_at = sim->step;
  }
  return has_waited(sim, goal, group->fulfilled_at);
}
