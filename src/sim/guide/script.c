// From one goal of a script to the next, under any clock.

#include "sim/guide/groups.h"

// A timer that is still running is no standstill.
bool has_waited(Sim *sim, const Goal *goal, int since) {
  bool is_over = goal->wait_steps == 0 || sim->step - since > goal->wait_steps;
  if (!is_over) sim_note_progress(sim);
  return is_over;
}

void take_up_mode(Group *group) {
  Mode mode = group_goal(group)->mode;
  if (mode != MODE_UNCHANGED) group->mode = mode;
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
  group->arrived_at = group->fulfilled_at = NOT_YET;
  sim_note_progress(sim);
  reset_progress(sim, group);
}
