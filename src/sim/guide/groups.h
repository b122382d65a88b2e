// What a group's goal script asks of it at present.

#pragma once

#include "sim/sim.h"

static inline const Goal *group_goal(const Group *group) {
  return group->goal < group->script->count ? &group->script->goals[group->goal] : &NEAREST_EXIT;
}

static inline bool leader_goes_alone(const Group *group) {
  return group_goal(group)->kind->leader_goes_alone;
}

static inline Cell group_goal_cell(const Sim *sim, const Group *group) {
  const Goal *goal = group_goal(group);
  if (goal->has_cell) return grid_cell(sim->grid, goal->cell);
  return sim->world->exits[group->exit].cells[0];
}

static inline int group_size(const Group *group) {
  return group->children.count + (group->leader != NOBODY);
}

// Where its leader is or, without her, a child. It must not be empty.
static inline Cell group_cell(const Sim *sim, const Group *group) {
  return sim->people.cell[group->leader != NOBODY ? group->leader : group->children.ids[0]];
}

static inline const Distance *group_exit_field(Sim *sim, const Group *group) {
  return sim_field(sim, sim_exit_source(sim, group->exit));
}

// While the leader goes somewhere alone, the guide takes the children on to the exit.
static inline const Distance *group_guide_field(Sim *sim, const Group *group) {
  if (leader_goes_alone(group) || goal_is_exit(group_goal(group)))
    return group_exit_field(sim, group);
  return sim_field(sim, group_goal_cell(sim, group));
}

// How far each cell is from the leader or, once she has left, from the exit. Null if `leader` is
// off.
static inline const Distance *group_leader_field(Sim *sim, const Group *group) {
  if (group->leader != NOBODY) return sim->rules.leader_field(sim, group);
  return param_on(sim->params, PARAM_LEADER) ? group_exit_field(sim, group) : NULL;
}

static inline float cells_to_leader(const Distance *leader_field, Cell cell) {
  return leader_field ? distance_in_cells(leader_field[cell]) : 0;
}

// Half the class, with the guide counted in: how far it may be strung out, in cells.
static inline int group_slack(const Group *group) { return (group_size(group) + 1) / 2; }

// Sends the leader to the front or the back, if the present goal says so.
void take_up_mode(Group *group);

void start_next_goal(Sim *sim, Group *group);

// Under the thesis's rules. Notes when the place is reached, and when the goal's test first holds.
bool is_goal_done(Sim *sim, Group *group);

// Whether the goal's wait, begun in the step `since`, is over.
bool has_waited(Sim *sim, const Goal *goal, int since);

// The exit that the script names, else the one that is nearest to `start`.
int script_exit(const Sim *sim, const Script *script, Cell start);

// Forgets how near the group's people have come, for when they head for something new.
void reset_progress(Sim *sim, Group *group);
