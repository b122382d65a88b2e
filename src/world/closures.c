// The worlds that closures leave. Nobody can enter a closed cell from an open one, but those who
// are caught in a closed area can still walk out of it.

#include "world/world.h"

#include <string.h>

static uint8_t *copy_of(const uint8_t *bytes, int count, Arena *arena) {
  uint8_t *copy = arena_reserve(arena, (size_t)count, 1);
  return copy ? memcpy(copy, bytes, (size_t)count) : NULL;
}

static void mark_closed(const World *first, Grid *grid, const Closure *closure) {
  if (!closure->exit) {
    grid_mark_around(grid, closure->area, 0, grid->flags, CELL_CLOSED);
    return;
  }
  Exit exit = first->exits[first->nearest_exit[grid_cell(grid, closure->exit->cell)]];
  for (int i = 0; i < exit.cell_count; i++) grid->flags[exit.cells[i]] |= CELL_CLOSED;
}

static void bar_moves(Grid *grid) {
  for (Cell cell = 0; cell < grid->size; cell++) {
    bool is_closed = grid->flags[cell] & CELL_CLOSED;
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
      if (!grid_can_move(grid, cell, direction)) continue;
      uint8_t next = grid->flags[grid_next(grid, cell, direction)];
      if (next & CELL_CLOSED && (!is_closed || next & CELL_EXIT))
        grid->moves[cell] &= ~(1U << direction);
      if (is_closed && (!(next & CELL_CLOSED) || grid->flags[cell] & CELL_EXIT))
        grid->entries[cell] &= ~(1U << direction);
    }
  }
}

void world_add_closures(World *world, const Scenario *scenario, Arena *arena) {
  const World *first = world;
  for (int done = 0; done < scenario->closure_count && !arena->failed;) {
    World *later = ARENA_ARRAY(arena, World, 1);
    if (!later) return;
    *later = *world;
    Grid *grid = &later->grid;
    later->flood.grid = grid;
    grid->flags = copy_of(world->grid.flags, grid->size, arena);
    grid->moves = copy_of(first->grid.moves, grid->size, arena);
    grid->entries = copy_of(first->grid.moves, grid->size, arena);
    if (arena->failed) return;
    world->later = later;
    world->closes_at = scenario->closures[done].seconds;
    while (done < scenario->closure_count && scenario->closures[done].seconds == world->closes_at) {
      mark_closed(first, grid, &scenario->closures[done++]);
    }
    bar_moves(grid);
    world_flood_exits(later, arena);
    world = later;
  }
}
