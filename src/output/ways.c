// The ways through a building, for drawing: static fields, and the routes of classes.

#include "output/output.h"
#include "sim/choose/swarm.h"
#include "sim/guide/groups.h"
#include "sim/paced/pace.h"

#include <math.h>

void copy_field(Sim *sim, int group, float *cells) {
  const Grid *grid = sim->grid;
  bool is_group = group >= 0 && group < sim->group_count;
  const Distance *field =
      is_group ? group_guide_field(sim, &sim->groups[group]) : sim->world->static_field;
  if (sim->swarm) swarm_update_costs(sim);
  FOR_EACH_POINT (point, grid_area(grid)) {
    Cell cell = grid_cell(grid, point);
    float distance = field[cell] == UNREACHABLE || grid->flags[cell] & CELL_WALL
                         ? INFINITY
                         : distance_in_cells(field[cell]);
    *cells++ = sim->swarm ? (float)sim->swarm->cost[cell] : distance;
  }
}

void copy_nearest_exits(const World *world, int32_t *cells) {
  const Grid *grid = &world->grid;
  FOR_EACH_POINT (point, grid_area(grid)) {
    Cell cell = grid_cell(grid, point);
    bool has_way = !(grid->flags[cell] & CELL_WALL) && world_has_way_out(world, cell);
    *cells++ = has_way ? world->nearest_exit[cell] : -1;
  }
}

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

Group group_as_heading(Sim *sim, int index) {
  Group group = sim->groups[index];
  return sim->closings > 0 && group_size(&group) > 0 ? paced_reroute_group(sim, group) : group;
}

// After a closure, the goals that are done or cut off have legs with no corners.
static void write_route(Json *json, Sim *sim, Group group) {
  int last = script_exit_goal(group.script);
  int first = sim->closings > 0 ? group.goal : 0;
  Cell cell = sim->closings > 0 ? group.guide : group.start;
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

void write_routes(Json *json, Sim *sim) {
  json_array(json, NULL);
  for (int i = 0; i < sim->group_count; i++) write_route(json, sim, group_as_heading(sim, i));
  json_end_array(json);
}
