// Walking distances from a set of cells: the static fields.

#pragma once

#include "world/grid.h"

// Distances are whole numbers, so ways of equal length compare equal with no tolerance. 577 / 408
// is the square root of 2 to one part in 600,000, and the longest way on the largest map still
// fits.
typedef int32_t Distance;

enum { STRAIGHT = 408, DIAGONAL = 577, UNREACHABLE = INT32_MAX };

static inline float distance_in_cells(Distance distance) { return (float)distance / STRAIGHT; }

static inline Distance move_length(int direction) {
  return is_diagonal(direction) ? DIAGONAL : STRAIGHT;
}

// The room that a flood works in.
typedef struct Flood {
  const Grid *grid;
  Cell *queues[2]; // of the cells reached by a straight move, and by a diagonal one
} Flood;

void flood_init(Flood *flood, const Grid *grid, Arena *arena);

// Fills `field` with each cell's distance from the nearest source. If `nearest` is not null, it
// gets the index of that source for each cell that is reached.
void flood_from(const Flood *flood, const Cell *sources, int count, Distance *field, int *nearest);

// Says when a flood has gone far enough. It is asked about the cells in order of distance, about
// some of them twice.
typedef struct StopCondition {
  bool (*is_reached)(void *context, Cell cell);
  void *context;
} StopCondition;

typedef struct FloodExtent {
  const Cell *ends[2]; // of the queues
  Distance reach;
} FloodExtent;

// Costs only as much as it covers. `field` must be all UNREACHABLE, and `field_reset` makes it so
// again, provided that no other flood has run in between.
FloodExtent flood_until(const Flood *flood, Cell source, Distance *field, StopCondition stop);
void field_reset(const Flood *flood, FloodExtent extent, Distance *field);

// Gives `label` to `start` and to all the cells joined to it that have all of `flags` and no label
// (0) yet. Lists them in `cells`, and returns how many they are.
int flood_label(const Grid *grid, Cell start, uint8_t flags, int label, int *labels, Cell *cells);

// In cells, at y * width + x. It is infinite in walls, and where there is no way.
void field_copy(const Grid *grid, const Distance *field, float *values);

// The neighbour that is nearest to the source of `field`, or the cell itself if none is nearer.
// Ties go to the lowest x, then the lowest y.
Cell lowest_neighbour(const Grid *grid, const Distance *field, Cell cell);

// Whether a move from `cell` lies on a shortest way to the source of `field`.
static inline bool is_downhill(const Grid *grid, const Distance *field, Cell cell, int direction) {
  return grid_can_move(grid, cell, direction) &&
         field[cell + grid->step[direction]] == field[cell] - move_length(direction);
}
