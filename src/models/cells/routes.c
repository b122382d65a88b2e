#include "models/cells/routes.h"

#include "models/cells/groups.h"

// The next cell on a shortest way. Before a wide exit the lowest neighbour is often not on one.
static Cell next_on_way(const Grid *grid, const Distance *field, Cell cell) {
  Cell best = cell;
  for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
    Cell next = cell + grid->step[direction];
    if (is_downhill(grid, field, cell, direction) && field[next] < field[best]) best = next;
  }
  return best;
}

// Writes the corners of the way down a field, with both its ends, and returns where it ends.
static Cell write_leg(Json *json, const Grid *grid, const Distance *field, Cell cell) {
  for (int heading = INT32_MAX; heading != 0;) {
    int next = next_on_way(grid, field, cell) - cell;
    if (next != heading) json_point(json, NULL, grid_point(grid, cell));
    heading = next;
    cell += heading;
    if (!grid->leads_to || grid->leads_to[cell] == cell) continue;
    json_point(json, NULL, grid_point(grid, cell - heading));
    cell = grid->leads_to[cell];
    heading = INT32_MAX;
  }
  return cell;
}

void write_group_route(GridSim *sim, Group group, Json *json) {
  int last = script_exit_goal(group.script);
  int first = sim->closings > 0 ? group.goal : 0;
  Cell cell = sim->closings > 0 ? group.guide : grid_cell(sim->grid, group.teacher->cell);
  json_array(json, NULL);
  for (group.goal = 0; group.goal <= last; group.goal++) {
    const Distance *field = group.goal < last ? sim_field(sim, group_goal_cell(sim, &group))
                                              : group_exit_field(sim, &group);
    json_array(json, NULL);
    if (group.goal >= first && field[cell] != UNREACHABLE)
      cell = write_leg(json, sim->grid, field, cell);
    json_end_array(json);
  }
  json_end_array(json);
}
