// What a group's goal script asks of it at present.

#pragma once

#include "models/cells/grid_sim.h"

static inline const Goal *group_goal(const Group *group) {
  return script_goal(group->script, group->goal);
}

static inline bool leader_goes_alone(const Group *group) {
  return group_goal(group)->kind->leader_goes_alone;
}

static inline Cell group_goal_cell(const GridSim *sim, const Group *group) {
  const Goal *goal = group_goal(group);
  if (goal->has_cell) return grid_cell(sim->grid, goal->cell);
  return sim->world->exits[group->exit].cells[0];
}

static inline int group_size(const Group *group) {
  return group->children.count + (group->leader != NOBODY);
}

// Where its leader is or, without her, a child. It must not be empty.
static inline Cell group_cell(const GridSim *sim, const Group *group) {
  return sim->people.cell[group->leader != NOBODY ? group->leader : group->children.ids[0]];
}

static inline const Distance *group_exit_field(GridSim *sim, const Group *group) {
  return sim_field(sim, sim_exit_source(sim, group->exit));
}

// While the leader goes somewhere alone, the guide takes the children on to the exit.
static inline const Distance *group_guide_field(GridSim *sim, const Group *group) {
  if (leader_goes_alone(group) || goal_is_exit(group_goal(group)))
    return group_exit_field(sim, group);
  return sim_field(sim, group_goal_cell(sim, group));
}

// How far each cell is from a leader who is inside. It may reach no farther than her children.
typedef const Distance *LeaderField(GridSim *sim, const Group *group);

// The same or, once she has left, from the exit. Null if `leader` is off.
static inline const Distance *group_leader_field(GridSim *sim, const Group *group,
                                                 LeaderField *leader_field) {
  if (group->leader != NOBODY) return leader_field(sim, group);
  return param_on(sim->params, PARAM_LEADER) ? group_exit_field(sim, group) : NULL;
}

// Sends the leader to the front or the back, if the present goal says so.
void apply_goal_mode(Group *group);

void start_next_goal(GridSim *sim, Group *group);

// Whether the goal's wait, begun in the step `since`, is over.
bool has_waited(GridSim *sim, const Goal *goal, int since);

// The exit that the script names, else the one that is nearest to `start`.
int script_exit(const GridSim *sim, const Script *script, Cell start);

// Forgets how near the group's people have come, for when they head for something new.
void reset_progress(GridSim *sim, const Group *group);

// For `Model` and `ModelClasses`. A `state` is a GridSim.

int count_groups(const void *state);
void set_group_script(void *state, int index, const Script *script);
void copy_group_field(void *state, int index, float *values);
void measure_leader_distances(GridSim *sim, LeaderField *leader_field, Distance *distances);

// `is_there` says whether it has reached the place of its goal.
ClassState describe_group(const GridSim *sim, const Group *group, bool is_there);
