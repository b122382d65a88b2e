#include "world/world.h"

static void find_regions(World *world) {
  const Grid *grid = &world->grid;
  int regions = 0;
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (world->region[cell] || grid->flags[cell] & CELL_WALL) continue;
    flood_label(grid, cell, 0, ++regions, world->region, world->flood.queues[0]);
  }
}

static void find_exits(World *world, Arena *arena) {
  const Grid *grid = &world->grid;
  int count = 0;
  for (Cell cell = 0; cell < grid->size; cell++) count += (grid->flags[cell] & CELL_EXIT) != 0;
  Cell *cells = ARENA_ARRAY(arena, Cell, count);
  int *exit_of_source = ARENA_ARRAY(arena, int, count);
  world->exits = arena_reserve(arena, (size_t)count, sizeof(Exit));
  if (arena->failed) return;

  int *nearest = world->nearest_exit; // holds the labels until the flood needs it
  int listed = 0;
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (nearest[cell] || !(grid->flags[cell] & CELL_EXIT)) continue;
    int joined = flood_label(grid, cell, CELL_EXIT, 1, nearest, cells + listed);
    world->exits[world->exit_count] = (Exit){cells + listed, joined};
    while (joined-- > 0) exit_of_source[listed++] = world->exit_count;
    world->exit_count++;
  }
  flood_from(&world->flood, cells, count, world->exit_field, nearest);
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (world_has_way_out(world, cell)) nearest[cell] = exit_of_source[nearest[cell]];
  }
}

void world_build(World *world, Scenario *scenario, Arena *arena) {
  grid_build(&world->grid, scenario, arena);
  flood_init(&world->flood, &world->grid, arena);
  world->exit_field = ARENA_ARRAY(arena, Distance, world->grid.size);
  world->nearest_exit = ARENA_ARRAY(arena, int, world->grid.size);
  world->region = ARENA_ARRAY(arena, int, world->grid.size);
  if (arena->failed) return;
  find_regions(world);
  find_exits(world, arena);
  if (!arena->failed) world_shape_field(world, scenario, arena);
}
