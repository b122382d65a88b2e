// What a group's goal script asks of it at present.

#pragma once

#include "sim/paced/pace.h"

// A script that names no exit ends with the nearest one.
static inline const Goal *group_goal(const Group *group) {
  static const Goal NEAREST_EXIT = {.kind = GOAL_EXIT, .mode = MODE_UNCHANGED};
  return group->goal < group->script->count ? &group->script->goals[group->goal] : &NEAREST_EXIT;
}

static inline Cell group_goal_cell(const Sim *sim, const Group *group) {
  const Goal *goal = group_goal(group);
  if (goal->has_cell) return grid_cell(sim->grid, goal->cell);
  return sim->world->exits[group->exit].cells[0];
}

static inline int group_size(const Group *group) {
  return group->children.count + (group->leader != NOBODY);
}

static inline const Distance *group_exit_field(Sim *sim, const Group *group) {
  return fields_get(&sim->fields, fields_exit_source(&sim->fields, group->exit));
}

// While the leader guards a place, the guide takes the children on to the exit.
static inline const Distance *group_guide_field(Sim *sim, const Group *group) {
  if (group_goal(group)->kind != GOAL_GATHER) return group_exit_field(sim, group);
  return fields_get(&sim->fields, group_goal_cell(sim, group));
}

// How far each cell is from the leader or, once she has left, from the exit. Null if `leader` is
// off.
static inline const Distance *group_leader_field(Sim *sim, const Group *group) {
  if (group->leader != NOBODY && sim->pace) return paced_leader_field(sim, group);
  if (group->leader != NOBODY) return fields_get(&sim->fields, sim->people.cell[group->leader]);
  return param_on(sim->params, PARAM_LEADER) ? group_exit_field(sim, group) : NULL;
}

static inline float cells_to_leader(const Distance *leader_field, Cell cell) {
  return leader_field ? distance_in_cells(leader_field[cell]) : 0;
}

// Half the class, with the guide counted in: how far it may be strung out, in cells.
static inline int group_slack(const Group *group) { return (group_size(group) + 1) / 2; }

// Moves on to the next goal if the present one is done.
void advance_script(Sim *sim, Group *group);

void start_next_goal(Sim *sim, Group *group);

// Whether the goal's wait, begun in the step `since`, is over.
bool has_waited(Sim *sim, const Goal *goal, int since);

// The exit that the script names, else the one that is nearest to `start`.
int script_exit(const Sim *sim, const Script *script, Cell start);

void form_pairs(Sim *sim, Group *group);

// Pairs let go where their way is too narrow, in a long standstill and, when they are heading for
// it, at the exit.
void split_pairs(Sim *sim, Group *group);

// Forgets how near the group's people have come, for when they head for something new.
void reset_progress(Sim *sim, const Group *group);
