// Whether anyone is getting anywhere, which tells a slow run from one that has stalled.

#include "base/order.h"
#include "sim/guide/groups.h"
#include "sim/stages.h"

void reset_progress(Sim *sim, Group *group) {
  group->nearest = INT64_MAX;
  if (group->leader != NOBODY) sim->people.best[group->leader] = UNREACHABLE;
  for (int i = 0; i < group->children.count; i++) {
    sim->people.best[group->children.ids[i]] = UNREACHABLE;
  }
}

static bool came_nearer(const People *people, Roster roster, const Distance *field) {
  const Cell *cell = people->cell;
  Distance *best = people->best;
  bool anyone = false;
  for (int i = 0; i < roster.count; i++) {
    Person person = roster.ids[i];
    Distance distance = field[cell[person]];
    anyone |= distance < best[person];
    best[person] = least(best[person], distance);
  }
  return anyone;
}

static bool group_came_nearer(Sim *sim, Group *group) {
  const Distance *field = group_guide_field(sim, group);
  bool anyone = came_nearer(&sim->people, group->children, field);
  if (group->leader == NOBODY) return anyone;
  if (leader_goes_alone(group)) {
    field = sim_field(sim, group_goal_cell(sim, group));
  }
  return came_nearer(&sim->people, (Roster){&group->leader, 1}, field) || anyone;
}

bool anyone_came_nearer(Sim *sim) {
  bool anyone = came_nearer(&sim->people, sim->walkers, sim->world->exit_field);
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) anyone |= group_came_nearer(sim, &sim->groups[i]);
  }
  return anyone;
}
