#include "world/flood.h"

void flood_init(Flood *flood, const Grid *grid, Arena *arena) {
  flood->grid = grid;
  for (int i = 0; i < 2; i++) {
    flood->queues[i] = arena_reserve(arena, (size_t)grid->open_cells, sizeof(Cell));
  }
}

// Dijkstra's algorithm. With only two lengths of move it needs no heap: the cells reached by each
// length are found in order of distance, so two plain queues do, and no cell enters one twice.
void flood_from(const Flood *flood, const Cell *sources, int count, Distance *field, int *nearest) {
  const Grid *grid = flood->grid;
  Cell *heads[2] = {flood->queues[0], flood->queues[1]};
  Cell *tails[2] = {flood->queues[0], flood->queues[1]};
  for (int cell = 0, size = grid->size; cell < size; cell++) field[cell] = UNREACHABLE;
  for (int i = 0; i < count; i++) {
    field[sources[i]] = 0;
    if (nearest) nearest[sources[i]] = i;
    *tails[0]++ = sources[i];
  }
  while (heads[0] < tails[0] || heads[1] < tails[1]) {
    bool by_diagonal =
        heads[0] == tails[0] || (heads[1] < tails[1] && field[*heads[1]] < field[*heads[0]]);
    Cell cell = by_diagonal ? *heads[1]++ : *heads[0]++;
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
      Cell next = cell + grid->step[direction];
      Distance through = field[cell] + move_length(direction);
      if (through >= field[next] || !grid_can_move(grid, cell, direction)) continue;
      field[next] = through;
      if (nearest) nearest[next] = nearest[cell];
      *tails[direction % 2]++ = next;
    }
  }
}

int flood_label(const Grid *grid, Cell start, uint8_t flags, int label, int *labels, Cell *cells) {
  int count = 0;
  labels[start] = label;
  cells[count++] = start;
  for (int i = 0; i < count; i++) {
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
      Cell next = cells[i] + grid->step[direction];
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
  Distance least = field[cell];
  for (int i = 0; i < DIRECTION_COUNT; i++) {
    Cell next = cell + grid->step[SCAN_ORDER[i]];
    Distance distance = grid_can_move(grid, cell, SCAN_ORDER[i]) ? field[next] : UNREACHABLE;
    lowest = distance < least ? next : lowest;
    least = distance < least ? distance : least;
  }
  return lowest;
}
