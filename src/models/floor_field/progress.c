// Whether anyone is getting anywhere, which tells a slow run from one that has stalled.

#include "models/floor_field/floor_field.h"

static bool group_came_nearer(GridSim *sim, Group *group) {
  const Distance *field = group_guide_field(sim, group);
  bool anyone = came_nearer(&sim->people, group->children, field);
  if (group->leader == NOBODY) return anyone;
  if (leader_goes_alone(group)) {
    field = sim_field(sim, group_goal_cell(sim, group));
  }
  return came_nearer(&sim->people, (Roster){&group->leader, 1}, field) || anyone;
}

bool anyone_came_nearer(GridSim *sim) {
  bool anyone = came_nearer(&sim->people, sim->walkers, sim->world->exit_field);
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) anyone |= group_came_nearer(sim, &sim->groups[i]);
  }
  return anyone;
}
