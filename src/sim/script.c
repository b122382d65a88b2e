// When a goal is done.

#include "base/order.h"
#include "sim/groups.h"

typedef struct Extent {
  Distance least, greatest;
} Extent;

static Extent widened(Extent extent, Distance distance) {
  return (Extent){least(extent.least, distance), greatest(extent.greatest, distance)};
}

// The distances from the exit between which the class and its guide are strung out.
static Extent extent_of(const Sim *sim, const Group *group, const Distance *to_exit) {
  const Cell *cell = sim->people.cell;
  Extent extent = {to_exit[group->guide], to_exit[group->guide]};
  if (group->leader != NOBODY) extent = widened(extent, to_exit[cell[group->leader]]);
  for (int i = 0; i < group->children.count; i++) {
    extent = widened(extent, to_exit[cell[group->children.ids[i]]]);
  }
  return extent;
}

// Anyone of the class arrives at a gathering, but only the leader at her guard.
static bool has_arrived(const Sim *sim, const Group *group) {
  Person there = sim->occupant[group_goal_cell(sim, group)];
  if (there == NOBODY) return false;
  if (group_goal(group)->kind == GOAL_GUARD) return there == group->leader;
  return sim->people.group[there] == group - sim->groups;
}

// The thesis compares distances from the exit: this is no radius round the place. The slack grows
// by a cell in each step, so a gathering always ends.
static bool has_gathered(Sim *sim, const Group *group) {
  const Distance *to_exit = group_exit_field(sim, group);
  Extent extent = extent_of(sim, group, to_exit);
  Distance place = to_exit[group_goal_cell(sim, group)];
  int64_t slack = (int64_t)(group_slack(group) + sim->step - group->arrived_at) * STRAIGHT;
  return extent.greatest - place <= slack && place - extent.least <= slack;
}

static bool has_passed_leader(Sim *sim, const Group *group) {
  const Distance *to_exit = group_exit_field(sim, group);
  Distance leader = group->leader == NOBODY ? 0 : to_exit[sim->people.cell[group->leader]];
  return extent_of(sim, group, to_exit).greatest <= leader;
}

// A timer that is still running is no standstill.
static bool keep_waiting(Sim *sim) {
  sim->last_progress_step = sim->step + 1;
  return false;
}

bool has_waited(Sim *sim, const Goal *goal, int since) {
  return goal->wait_steps == 0 || sim->step - since > goal->wait_steps || keep_waiting(sim);
}

static bool is_done(Sim *sim, Group *group, const Goal *goal) {
  if (group->arrived_at == NOT_YET) {
    if (!has_arrived(sim, group)) return false;
    group->arrived_at = sim->step;
  }
  if (goal->wait_steps > 0 && param_int(sim->params, PARAM_WAIT_FROM) == WAIT_FROM_ARRIVAL) {
    return has_waited(sim, goal, group->arrived_at);
  }
  if (group->gathered_at == NOT_YET) {
    if (goal->kind == GOAL_GUARD && !has_passed_leader(sim, group)) return false;
    if (goal->kind == GOAL_GATHER && !has_gathered(sim, group)) return keep_waiting(sim);
    group->gathered_at = sim->step;
  }
  return has_waited(sim, goal, group->gathered_at);
}

void advance_script(Sim *sim, Group *group) {
  const Goal *goal = group_goal(group);
  if (goal->mode != MODE_UNCHANGED) group->mode = goal->mode;
  if (goal->kind == GOAL_EXIT || !is_done(sim, group, goal)) return;
  start_next_goal(sim, group);
}

int script_exit(const Sim *sim, const Script *script, Cell start) {
  int index = script_exit_goal(script);
  bool is_named = index < script->count && script->goals[index].has_cell;
  Cell near = is_named ? grid_cell(sim->grid, script->goals[index].cell) : start;
  return sim->first_world->nearest_exit[near];
}

void start_next_goal(Sim *sim, Group *group) {
  group->radius = NOT_YET;
  group->goal++;
  group->goal_started_at = sim->step + 1;
  group->arrived_at = group->gathered_at = NOT_YET;
  sim->last_progress_step = sim->step + 1;
  reset_progress(sim, group);
}
