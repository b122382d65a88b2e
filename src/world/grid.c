#include "world/grid.h"

#include <string.h>

const Point DIRECTION_OFFSETS[] = {{0, 1},   {1, 1},  {1, 0},  {1, -1}, {0, -1},
                                   {-1, -1}, {-1, 0}, {-1, 1}, {0, 0}};

// Kernels read a row of neighbours four cells at a time, which is one more than there are.
enum { SPARE_CELLS = 1 };

static bool is_wall(const Grid *grid, Cell cell, int direction) {
  return grid->flags[cell + grid->step[direction % DIRECTION_COUNT]] & CELL_WALL;
}

// A diagonal may pass the corner of one wall, but not between two that touch.
static uint8_t open_moves(const Grid *grid, Cell cell) {
  unsigned moves = 0;
  for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
    bool is_squeezed =
        direction % 2 && is_wall(grid, cell, direction - 1) && is_wall(grid, cell, direction + 1);
    if (!is_wall(grid, cell, direction) && !is_squeezed) moves |= 1U << direction;
  }
  return (uint8_t)moves;
}

static bool is_narrow(const Grid *grid, Cell cell) {
  for (int corner = NORTH_EAST; corner < DIRECTION_COUNT; corner += 2) {
    if (grid_can_move(grid, cell, corner - 1) && grid_can_move(grid, cell, corner) &&
        grid_can_move(grid, cell, (corner + 1) % DIRECTION_COUNT)) {
      return false;
    }
  }
  return true;
}

void grid_mark_around(const Grid *grid, Area area, int margin, uint8_t *marks, uint8_t flag) {
  for (int y = area.min.y - margin; y <= area.max.y + margin; y++) {
    for (int x = area.min.x - margin; x <= area.max.x + margin; x++) {
      if (x < 0 || x >= grid->width || y < 0 || y >= grid->height) continue;
      marks[grid_cell(grid, (Point){x, y})] |= flag;
    }
  }
}

static void copy_map(Grid *grid, const Scenario *scenario) {
  memset(grid->flags, CELL_WALL, (size_t)grid->size);
  for (Point point = {0, 0}; point.y < grid->height; point.y++) {
    for (point.x = 0; point.x < grid->width; point.x++) {
      char symbol = scenario_symbol(scenario, point);
      if (symbol == SYMBOL_WALL) continue;
      grid->flags[grid_cell(grid, point)] = symbol == SYMBOL_EXIT ? CELL_EXIT : 0;
      grid->open_cells++;
    }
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
  grid->moves = ARENA_ARRAY(arena, uint8_t, grid->size);
  if (arena->failed) return;

  copy_map(grid, scenario);
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (grid->flags[cell] & CELL_WALL) continue;
    grid->moves[cell] = open_moves(grid, cell);
    if (!is_narrow(grid, cell)) continue;
    Point point = grid_point(grid, cell);
    grid->flags[cell] |= CELL_NARROW;
    grid_mark_around(grid, (Area){point, point}, 2, grid->flags, CELL_NEAR_NARROW);
  }
}
