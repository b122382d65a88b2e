// What people give up after a closure: what they can no longer reach, and what they could reach
// only by going past an open exit.

#include "models/real_people/real_people.h"

// An exit that is this near is being passed.
static const double NEAR_METRES = 4;

static Distance near_distance(const GridSim *sim) {
  return (Distance)(NEAR_METRES / sim->params->value[PARAM_CELL_METRES] * STRAIGHT);
}

// Whether the way to `aim` is clearly longer than that to the nearest exit, and closures have added
// more than `margin` to it.
static bool is_detour(GridSim *sim, FieldSource aim, Cell cell, Distance margin) {
  Distance way = sim_field(sim, aim)[cell];
  return way != UNREACHABLE && way - near_distance(sim) > sim->world->exit_field[cell] &&
         way - margin > fields_get_first(&sim->fields, sim->first_world, aim)[cell];
}

static bool passes_open_exit(GridSim *sim, FieldSource aim, Cell cell) {
  return sim->world->exit_field[cell] <= near_distance(sim) && is_detour(sim, aim, cell, 0);
}

static bool is_lost(GridSim *sim, FieldSource aim, Cell cell) {
  return sim_field(sim, aim)[cell] == UNREACHABLE || passes_open_exit(sim, aim, cell);
}

static bool is_goal_lost(GridSim *sim, const Group *group) {
  return group->leader == NOBODY || is_dead_end(sim, group) ||
         is_lost(sim, group_goal_cell(sim, group), sim->people.cell[group->leader]);
}

// An exit that the script does not name was taken only because it was the nearest.
static bool is_exit_lost(GridSim *sim, const Group *group, Cell cell) {
  FieldSource exit = sim_exit_source(sim, group->exit);
  const Goal *goal = group_goal(group);
  if (!goal_is_exit(goal)) return sim_field(sim, exit)[cell] == UNREACHABLE;
  return is_lost(sim, exit, cell) ||
         (!goal->has_cell && is_detour(sim, exit, cell, near_distance(sim)));
}

Group reroute_group(GridSim *sim, Group group) {
  while (!goal_is_exit(group_goal(&group)) && is_goal_lost(sim, &group)) group.goal++;
  Cell cell = group_cell(sim, &group);
  if (is_exit_lost(sim, &group, cell)) group.exit = sim->world->nearest_exit[cell];
  return group;
}

void reroute_people(RealPeople *model, Roster roster) {
  GridSim *sim = &model->sim;
  for (int i = 0; i < roster.count; i++) {
    Person person = roster.ids[i];
    FieldSource aim = model->aim[person];
    if (aim == NEAREST_EXIT_AIM || !passes_open_exit(sim, aim, sim->people.cell[person])) continue;
    set_aim(model, person, NEAREST_EXIT_AIM);
    let_go(&sim->people, person);
    model->single_until[person] = LEAVES_ALONE;
  }
}
