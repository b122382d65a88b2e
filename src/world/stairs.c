// Stairs: their slope, and the portals that join a flight's halves on two floors.

#include "world/grid.h"

// Children let go on stairs, to hold the rail.
static void mark_flight(Grid *grid, Area area, Facing down) {
  FOR_EACH_POINT (point, area) grid->slope[grid_cell(grid, point)] = (uint8_t)(1 + down);
  grid_mark_narrow(grid, area);
}

// The first cell of the edge of an area that faces `side`.
static Cell edge_of(const Grid *grid, Area area, int side) {
  return grid_cell(grid, (Point){side == EAST ? area.max.x : area.min.x,
                                 side == NORTH ? area.max.y : area.min.y});
}

// Leads the edge that starts at `from` to the one that starts at `to`. Returns a cell of the edge
// that is in the way, or 0.
static Cell open_portals(Grid *grid, Cell from, Cell to, int width, int side) {
  int across = grid->step[side % SOUTH == NORTH ? EAST : NORTH];
  for (int i = 0; i < width; i++) {
    Cell edge = from + i * across;
    Cell portal = edge + grid->step[side];
    bool is_free = grid->flags[portal] & CELL_WALL && grid->leads_to[portal] == portal;
    if (!is_free || (grid->flags[edge] | grid->flags[to + i * across]) & (CELL_WALL | CELL_EXIT))
      return edge;
  }
  for (int i = 0; i < width; i++) {
    Cell edge = from + i * across;
    Cell portal = grid->portals[grid->portal_count++] = edge + grid->step[side];
    grid->leads_to[portal] = to + i * across;
    for (int turn = -1; turn <= 1; turn++) {
      int direction = turned(side, turn);
      int lane = i + (grid->step[direction] - grid->step[side]) / across;
      if (lane >= 0 && lane < width) grid->moves[edge] |= 1U << direction;
    }
  }
  return 0;
}

static void join_halves(Grid *grid, const Stair *stair, Source *source) {
  int down = direction_of(stair->down);
  int up = turned(down, SOUTH);
  Cell above = edge_of(grid, stair->area, down);
  Cell below = edge_of(grid, stair->continuation, up);
  int width = area_across(stair->area, stair->down);
  Cell fault = open_portals(grid, above, below, width, down);
  if (!fault) fault = open_portals(grid, below, above, width, up);
  if (!fault) return;
  Point point = grid_point(grid, fault);
  Problem *problem =
      source_error(source, stair->node,
                   "the halves of this stair cannot be joined at (%d, %d). The edge "
                   "where each ends must be floor, with a wall beyond it that no other stair uses.",
                   point.x, point.y);
  problem_at_cell(problem, point);
}

void grid_add_stairs(Grid *grid, Scenario *scenario, Arena *arena) {
  if (scenario->stair_count == 0) return;
  grid->slope = ARENA_ARRAY(arena, uint8_t, grid->size);
  grid->leads_to = ARENA_ARRAY(arena, Cell, grid->size);
  grid->portals = arena_reserve(arena, (size_t)grid->size, sizeof(Cell));
  if (arena->failed) return;
  for (Cell cell = 0; cell < grid->size; cell++) grid->leads_to[cell] = cell;
  for (int i = 0; i < scenario->stair_count; i++) {
    const Stair *stair = &scenario->stairs[i];
    mark_flight(grid, stair->area, stair->down);
    if (!stair->continues) continue;
    mark_flight(grid, stair->continuation, stair->down);
    join_halves(grid, stair, &scenario->source);
  }
}
