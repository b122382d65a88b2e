// The cells of a map, and the moves between them.

#pragma once

#include "scenario/scenario.h"

#include <stdint.h>

// An index into the grid, which has a ring of wall round the map: every cell that someone can stand
// on has all eight neighbours. Cells are in order of y, then x.
typedef int32_t Cell;

// Clockwise, so a quarter turn adds 2 and the odd ones are the diagonals.
typedef enum Direction {
  NORTH,
  NORTH_EAST,
  EAST,
  SOUTH_EAST,
  SOUTH,
  SOUTH_WEST,
  WEST,
  NORTH_WEST,
  DIRECTION_COUNT,
  STAY = DIRECTION_COUNT
} Direction;

extern const Point DIRECTION_OFFSETS[DIRECTION_COUNT + 1];

enum {
  CELL_WALL = 1,
  CELL_EXIT = 2,
  CELL_NARROW = 4,      // in no 2 x 2 block of floor, so too narrow for a pair
  CELL_NEAR_NARROW = 8, // within two cells of a narrow one
  CELL_DOORWAY = 16,    // whoever enters it counts as out
  CELL_AT_EXIT = 32,    // where `exitFriction` holds
  CELL_BEYOND = 64,     // outdoors on a map with doorways, where there is no friction
};

typedef struct Grid {
  int width, height; // of the map
  int stride;
  int size; // of an array with an entry for each cell
  int open_cells;
  bool has_thin_walls;
  int step[DIRECTION_COUNT + 1]; // what a move adds to a cell
  uint8_t *flags;
  uint8_t *moves; // a bit for each direction that is open
} Grid;

void grid_build(Grid *grid, const Scenario *scenario, Arena *arena);

static inline Cell grid_cell(const Grid *grid, Point point) {
  return (point.y + 1) * grid->stride + point.x + 1;
}

static inline Point grid_point(const Grid *grid, Cell cell) {
  return (Point){cell % grid->stride - 1, cell / grid->stride - 1};
}

static inline bool grid_can_move(const Grid *grid, Cell cell, int direction) {
  return grid->moves[cell] >> direction & 1;
}

// Sets `flag` in `marks` on the cells of an area and those within `margin` of it.
void grid_mark_around(const Grid *grid, Area area, int margin, uint8_t *marks, uint8_t flag);
