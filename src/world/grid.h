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

static inline int direction_of(Facing facing) { return 2 * (int)facing; }

// Clockwise, by as much as `by` is from north: EAST is a right turn, and SOUTH an about-turn.
static inline int turned(int direction, int by) { return (direction + by) & (DIRECTION_COUNT - 1); }

static inline bool is_diagonal(int direction) { return direction & 1; }

// Each offset is -1, 0 or 1.
static inline int direction_towards(int dx, int dy) {
  static const uint8_t BY_OFFSET[3][3] = {
      {SOUTH_WEST, SOUTH, SOUTH_EAST}, {WEST, STAY, EAST}, {NORTH_WEST, NORTH, NORTH_EAST}};
  return BY_OFFSET[dy + 1][dx + 1];
}

enum {
  CELL_WALL = 1,
  CELL_EXIT = 2,
  CELL_NARROW = 4,      // in no 2 x 2 block of floor, so too narrow for a pair
  CELL_NEAR_NARROW = 8, // within two cells of a narrow one
  CELL_DOORWAY = 16,    // whoever enters it counts as out
  CELL_AT_EXIT = 32,    // where `exitFriction` holds
  CELL_BEYOND = 64,     // outdoors on a map with doorways, where there is no friction
  CELL_CLOSED = 128,    // nobody enters it any more
};

typedef struct Grid {
  int width, height; // of the map
  int stride;
  int size; // of an array with an entry for each cell
  int open_cells;
  bool has_thin_walls;
  int step[DIRECTION_COUNT + 1]; // what a move adds to a cell
  uint8_t *flags;
  uint8_t *moves;   // a bit for each direction that is open
  uint8_t *entries; // the same for the neighbours that can move here; it differs only by closures

  // All null without stairs. The wall cells just beyond a flight that continues on another floor
  // are portals: each stands for a cell of the other half, and nobody is ever on one.
  uint8_t *slope; // 1 + the Facing that leads down, or 0 on the level
  Cell *leads_to; // the cell itself, but for a portal
  Cell *portals;
  int portal_count;
} Grid;

void grid_build(Grid *grid, const Scenario *scenario, Arena *arena);

// Adds the stairs, and reports those whose halves cannot be joined.
void grid_add_stairs(Grid *grid, Scenario *scenario, Arena *arena);

static inline Cell grid_cell(const Grid *grid, Point point) {
  return (point.y + 1) * grid->stride + point.x + 1;
}

static inline Point grid_point(const Grid *grid, Cell cell) {
  return (Point){cell % grid->stride - 1, cell / grid->stride - 1};
}

static inline Area grid_area(const Grid *grid) {
  return (Area){.max = {grid->width - 1, grid->height - 1}};
}

static inline bool grid_can_move(const Grid *grid, Cell cell, int direction) {
  return grid->moves[cell] >> direction & 1;
}

// Where a move ends.
static inline Cell grid_next(const Grid *grid, Cell cell, int direction) {
  Cell next = cell + grid->step[direction];
  return grid->leads_to ? grid->leads_to[next] : next;
}

// Gives each portal the value of the cell that it stands for.
static inline void grid_mirror(const Grid *grid, int32_t *values) {
  for (int i = 0; i < grid->portal_count; i++)
    values[grid->portals[i]] = values[grid->leads_to[grid->portals[i]]];
}

// Sets `flag` in `marks` on the cells of an area and those within `margin` of it.
void grid_mark_around(const Grid *grid, Area area, int margin, uint8_t *marks, uint8_t flag);

// Marks an area as no place for a pair.
void grid_mark_narrow(Grid *grid, Area area);
