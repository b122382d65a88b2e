#include "world/grid.h"

#include "base/order.h"

#include <string.h>

const Point DIRECTION_OFFSETS[] = {{0, 1},   {1, 1},  {1, 0},  {1, -1}, {0, -1},
                                   {-1, -1}, {-1, 0}, {-1, 1}, {0, 0}};

// Kernels read a row of neighbours four cells at a time, which is one more than there are.
enum { SPARE_CELLS = 1 };

// Leaves the straight moves that meet no wall, thick or thin.
static void open_sides(Grid *grid, const Scenario *scenario) {
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (grid->flags[cell] & CELL_WALL) continue;
    for (int side = NORTH; side < DIRECTION_COUNT; side += 2) {
      if (!(grid->flags[cell + grid->step[side]] & CELL_WALL)) grid->moves[cell] |= 1U << side;
    }
  }
  for (int i = 0; i < scenario->thin_wall_count; i++) {
    Cell cell = grid_cell(grid, scenario->thin_walls[i].cell);
    int side = direction_of(scenario->thin_walls[i].side);
    grid->moves[cell] &= ~(1U << side);
    grid->moves[cell + grid->step[side]] &= ~(1U << turned(side, SOUTH));
  }
}

// How many of the two right-angled routes to a diagonal neighbour meet no wall.
static int count_routes(const Grid *grid, Cell cell, int diagonal) {
  int left = turned(diagonal, NORTH_WEST);
  int right = turned(diagonal, NORTH_EAST);
  return (grid_can_move(grid, cell, left) && grid_can_move(grid, cell + grid->step[left], right)) +
         (grid_can_move(grid, cell, right) && grid_can_move(grid, cell + grid->step[right], left));
}

static void open_diagonals(Grid *grid, Cell cell, const Scenario *scenario) {
  const Params *params = &scenario->params;
  if (scenario->features & FEATURE_COST_FIELD && param_int(params, PARAM_NEIGHBOURS) == 4) return;
  for (int diagonal = NORTH_EAST; diagonal < DIRECTION_COUNT; diagonal += 2) {
    if (grid->flags[cell + grid->step[diagonal]] & CELL_WALL) continue;
    bool is_open = param_on(params, PARAM_SQUEEZE) || count_routes(grid, cell, diagonal) > 0;
    grid->moves[cell] |= (unsigned)is_open << diagonal;
  }
}

static bool is_narrow(const Grid *grid, Cell cell) {
  for (int diagonal = NORTH_EAST; diagonal < DIRECTION_COUNT; diagonal += 2) {
    if (count_routes(grid, cell, diagonal) == 2) return false;
  }
  return true;
}

void grid_mark_around(const Grid *grid, Area area, int margin, uint8_t *marks, uint8_t flag) {
  Area around = {
      {max(area.min.x - margin, 0), max(area.min.y - margin, 0)},
      {min(area.max.x + margin, grid->width - 1), min(area.max.y + margin, grid->height - 1)}};
  FOR_EACH_POINT (point, around) marks[grid_cell(grid, point)] |= flag;
}

void grid_mark_narrow(Grid *grid, Area area) {
  grid_mark_around(grid, area, 0, grid->flags, CELL_NARROW);
  grid_mark_around(grid, area, 2, grid->flags, CELL_NEAR_NARROW);
}

static void copy_map(Grid *grid, const Scenario *scenario) {
  memset(grid->flags, CELL_WALL, (size_t)grid->size);
  FOR_EACH_POINT (point, grid_area(grid)) {
    char symbol = scenario_symbol(scenario, point);
    if (symbol == SYMBOL_WALL) continue;
    bool is_outdoors = symbol == SYMBOL_EXIT || symbol == SYMBOL_OUTDOOR;
    grid->flags[grid_cell(grid, point)] =
        (symbol == SYMBOL_EXIT ? CELL_EXIT : 0) |
        (is_outdoors && scenario->doorway_count ? CELL_BEYOND : 0);
    grid->open_cells++;
  }
  for (int i = 0; i < scenario->doorway_count; i++) {
    uint8_t *flags = &grid->flags[grid_cell(grid, scenario->doorways[i].cell)];
    *flags = (*flags & CELL_EXIT) | CELL_DOORWAY;
  }
}

void grid_build(Grid *grid, const Scenario *scenario, Arena *arena) {
  grid->width = scenario->width;
  grid->height = scenario->height;
  grid->stride = grid->width + 2;
  grid->size = grid->stride * (grid->height + 2) + SPARE_CELLS;
  for (int direction = 0; direction <= STAY; direction++) {
    Point offset = DIRECTION_OFFSETS[direction];
    grid->step[direction] = offset.y * grid->stride + offset.x;
  }
  grid->flags = ARENA_ARRAY(arena, uint8_t, grid->size);
  grid->entries = grid->moves = ARENA_ARRAY(arena, uint8_t, grid->size);
  if (arena->failed) return;

  grid->has_thin_walls = scenario->thin_wall_count > 0;
  copy_map(grid, scenario);
  open_sides(grid, scenario);
  uint8_t way_out = scenario->doorway_count > 0 ? CELL_DOORWAY : CELL_EXIT;
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (grid->flags[cell] & CELL_WALL) continue;
    open_diagonals(grid, cell, scenario);
    Point point = grid_point(grid, cell);
    Area here = {point, point};
    if (grid->flags[cell] & way_out) grid_mark_around(grid, here, 1, grid->flags, CELL_AT_EXIT);
    if (is_narrow(grid, cell)) grid_mark_narrow(grid, here);
  }
}
