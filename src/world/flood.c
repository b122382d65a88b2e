// Optimise for speed.

#include "world/flood.h"

#include <math.h>

void flood_init(Flood *flood, const Grid *grid, Arena *arena) {
  flood->grid = grid;
  for (int i = 0; i < 2; i++) {
    flood->queues[i] = arena_reserve(arena, (size_t)grid->open_cells, sizeof(Cell));
  }
}

// Dijkstra's algorithm. With only two lengths of move it needs no heap: the cells reached by each
// length are found in order of distance, so two plain queues do, and no cell enters one twice.
static FloodExtent spread(const Flood *flood, int sources, Distance *field, int *nearest,
                          StopCondition stop) {
  const Grid *grid = flood->grid;
  const Cell *leads_to = grid->leads_to;
  Cell *heads[2] = {flood->queues[0], flood->queues[1]};
  Cell *tails[2] = {flood->queues[0] + sources, flood->queues[1]};
  Cell cell = 0;
  while (heads[0] < tails[0] || heads[1] < tails[1]) {
    bool by_diagonal =
        heads[0] == tails[0] || (heads[1] < tails[1] && field[*heads[1]] < field[*heads[0]]);
    cell = by_diagonal ? *heads[1]++ : *heads[0]++;
    if (stop.is_reached && stop.is_reached(stop.context, cell)) break;
    unsigned entries = grid->entries[cell];
    Distance distance = field[cell];
#pragma GCC unroll 8
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
      Cell next = cell + grid->step[direction];
      if (leads_to) next = leads_to[next];
      Distance through = distance + move_length(direction);
      if (through >= field[next] || !(entries >> direction & 1)) continue;
      field[next] = through;
      if (nearest) nearest[next] = nearest[cell];
      *tails[is_diagonal(direction)]++ = next;
    }
  }
  return (FloodExtent){{tails[0], tails[1]}, field[cell]};
}

void flood_from(const Flood *flood, const Cell *sources, int count, Distance *field, int *nearest) {
  const Grid *grid = flood->grid;
  for (int cell = 0, size = grid->size; cell < size; cell++) field[cell] = UNREACHABLE;
  int open = 0;
  for (int i = 0; i < count; i++) {
    if (grid->flags[sources[i]] & CELL_CLOSED) continue;
    field[sources[i]] = 0;
    if (nearest) nearest[sources[i]] = i;
    flood->queues[0][open++] = sources[i];
  }
  spread(flood, open, field, nearest, (StopCondition){0});
  grid_mirror(grid, field);
}

FloodExtent flood_until(const Flood *flood, Cell source, Distance *field, StopCondition stop) {
  field[source] = 0;
  flood->queues[0][0] = source;
  return spread(flood, 1, field, NULL, stop);
}

void field_reset(const Flood *flood, FloodExtent extent, Distance *field) {
  for (int i = 0; i < 2; i++) {
    for (const Cell *cell = flood->queues[i]; cell < extent.ends[i]; cell++)
      field[*cell] = UNREACHABLE;
  }
}

int flood_label(const Grid *grid, Cell start, uint8_t flags, int label, int *labels, Cell *cells) {
  int count = 0;
  labels[start] = label;
  cells[count++] = start;
  for (int i = 0; i < count; i++) {
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
      Cell next = grid_next(grid, cells[i], direction);
      if (labels[next] || !grid_can_move(grid, cells[i], direction)) continue;
      if ((grid->flags[next] & flags) != flags) continue;
      labels[next] = label;
      cells[count++] = next;
    }
  }
  return count;
}

Cell lowest_neighbour(const Grid *grid, const Distance *field, Cell cell) {
  static const Direction SCAN_ORDER[] = {SOUTH_WEST, WEST,       NORTH_WEST, SOUTH,
                                         NORTH,      SOUTH_EAST, EAST,       NORTH_EAST};
  Cell lowest = cell;
  Distance shortest = field[cell];
  for (int i = 0; i < DIRECTION_COUNT; i++) {
    Cell next = cell + grid->step[SCAN_ORDER[i]];
    Distance distance = grid_can_move(grid, cell, SCAN_ORDER[i]) ? field[next] : UNREACHABLE;
    lowest = distance < shortest ? next : lowest;
    shortest = distance < shortest ? distance : shortest;
  }
  return lowest;
}

void field_copy(const Grid *grid, const Distance *field, float *values) {
  FOR_EACH_POINT (point, grid_area(grid)) {
    Cell cell = grid_cell(grid, point);
    bool has_way = field[cell] != UNREACHABLE && !(grid->flags[cell] & CELL_WALL);
    *values++ = has_way ? distance_in_cells(field[cell]) : INFINITY;
  }
}
