// From one goal of a script to the next, and what is told of a class.

#include "models/cells/groups.h"

// A timer that is still running is no standstill.
bool has_waited(GridSim *sim, const Goal *goal, int since) {
  bool is_over = goal->wait_steps == 0 || sim->step - since > goal->wait_steps;
  if (!is_over) sim_note_progress(sim);
  return is_over;
}

void apply_goal_mode(Group *group) {
  Mode mode = group_goal(group)->mode;
  if (mode != MODE_UNCHANGED) group->mode = mode;
}

int script_exit(const GridSim *sim, const Script *script, Cell start) {
  int index = script_exit_goal(script);
  bool is_named = index < script->count && script->goals[index].has_cell;
  Cell near = is_named ? grid_cell(sim->grid, script->goals[index].cell) : start;
  return sim->first_world->nearest_exit[near];
}

void reset_progress(GridSim *sim, const Group *group) {
  if (group->leader != NOBODY) sim->people.best[group->leader] = UNREACHABLE;
  for (int i = 0; i < group->children.count; i++) {
    sim->people.best[group->children.ids[i]] = UNREACHABLE;
  }
}

void start_next_goal(GridSim *sim, Group *group) {
  group->goal++;
  group->goal_started_at = sim->step + 1;
  group->arrived_at = group->fulfilled_at = NOT_YET;
  sim_note_progress(sim);
  reset_progress(sim, group);
}

int count_groups(const void *state) { return ((const GridSim *)state)->group_count; }

void set_group_script(void *state, int index, const Script *script) {
  GridSim *sim = state;
  Group *group = &sim->groups[index];
  group->script = script;
  group->exit = script_exit(sim, script, group->guide);
  start_next_goal(sim, group);
  group->goal = group->leader == NOBODY ? script_exit_goal(script) : 0;
}

void copy_group_field(void *state, int index, float *values) {
  GridSim *sim = state;
  const Distance *field =
      index == NO_GROUP ? sim->world->static_field : group_guide_field(sim, &sim->groups[index]);
  field_copy(sim->grid, field, values);
}

// Class by class, so that each leader's field is needed once.
void measure_leader_distances(GridSim *sim, LeaderField *leader_field, Distance *distances) {
  for (int i = 0; i < sim->group_count; i++) {
    const Group *group = &sim->groups[i];
    Roster children = group->children;
    const Distance *field =
        children.count > 0 ? group_leader_field(sim, group, leader_field) : NULL;
    for (int j = 0; field && j < children.count; j++)
      distances[children.ids[j]] = field[sim->people.cell[children.ids[j]]];
  }
}

// An exit goal keeps its own cell only for as long as the group heads for that exit.
static Cell aim_of(const GridSim *sim, const Group *group) {
  Cell cell = group_goal_cell(sim, group);
  bool is_diverted =
      goal_is_exit(group_goal(group)) && sim->first_world->nearest_exit[cell] != group->exit;
  return is_diverted ? sim->world->exits[group->exit].cells[0] : cell;
}

static Awaited awaited_by(const Group *group, bool is_there) {
  const Goal *goal = group_goal(group);
  if (group->fulfilled_at != NOT_YET) return AWAITS_WAIT;
  if (group->leader == NOBODY || !is_there || goal_is_exit(goal)) return AWAITS_WAY;
  return goal->kind->until == UNTIL_GATHERED ? AWAITS_GATHERING : AWAITS_PASSING;
}

ClassState describe_group(const GridSim *sim, const Group *group, bool is_there) {
  return (ClassState){
      .teacher = group->teacher,
      .script = group->script,
      .leader = group->leader,
      .children = group->children.count,
      .goal = group->goal,
      .goal_started_at = group->goal_started_at,
      .aim = grid_point(sim->grid, aim_of(sim, group)),
      .guide = grid_point(sim->grid, group->guide),
      .mode = group->mode,
      .awaits = awaited_by(group, is_there),
  };
}
