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
  world->exits = ARENA_ARRAY(arena, Exit, count + 1);
  if (arena->failed) return;
  int *labels = world->region; // free until the regions are found
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (labels[cell] || !(grid->flags[cell] & CELL_EXIT)) continue;
    int joined = flood_label(grid, cell, CELL_EXIT, 1, labels, cells + world->exit_cell_count);
    world->exits[world->exit_count++] = (Exit){cells + world->exit_cell_count, joined};
    world->exit_cell_count += joined;
  }
  for (int i = 0; i < count; i++) labels[cells[i]] = 0;
}

void world_flood_exits(World *world, Arena *arena) {
  const Grid *grid = &world->grid;
  world->static_field = world->exit_field = ARENA_ARRAY(arena, Distance, grid->size);
  int *nearest = world->nearest_exit = ARENA_ARRAY(arena, int, grid->size);
  int *exit_of_source = ARENA_ARRAY(arena, int, world->exit_cell_count);
  if (arena->failed) return;
  for (int exit = 0, listed = 0; exit < world->exit_count; exit++) {
    for (int i = 0; i < world->exits[exit].cell_count; i++) exit_of_source[listed++] = exit;
  }
  flood_from(&world->flood, world->exits[0].cells, world->exit_cell_count, world->exit_field,
             nearest);
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (world_has_way_out(world, cell)) nearest[cell] = exit_of_source[nearest[cell]];
  }
}

// An exit takes the name of the first place on it.
static void name_exits(World *world, const Scenario *scenario) {
  for (int i = scenario->place_count - 1; i >= 0; i--) {
    const Place *place = &scenario->places[i];
    if (scenario_symbol(scenario, place->cell) != SYMBOL_EXIT) continue;
    int exit = world->nearest_exit[grid_cell(&world->grid, place->cell)];
    world->exit_labels[exit].name = place->name;
  }
  number_labels(world->exit_labels, world->exit_count, "exit");
}

void world_build(World *world, Scenario *scenario, Arena *arena) {
  grid_build(&world->grid, scenario, arena);
  grid_add_stairs(&world->grid, scenario, arena);
  flood_init(&world->flood, &world->grid, arena);
  world->region = ARENA_ARRAY(arena, int, world->grid.size);
  if (arena->failed) return;
  find_exits(world, arena);
  world_flood_exits(world, arena);
  world->exit_labels = ARENA_ARRAY(arena, Label, world->exit_count);
  if (arena->failed) return;
  name_exits(world, scenario);
  find_regions(world);
  world_shape_field(world, scenario, arena);
  world_add_closures(world, scenario, arena);
}
