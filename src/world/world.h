// A scenario's grid, its exits, and who can reach what. Each closure makes a new world, with the
// same cells and exits, so no world ever changes.

#pragma once

#include "world/flood.h"

// Exit cells that are joined to each other.
typedef struct Exit {
  const Cell *cells;
  int cell_count;
} Exit;

typedef struct World {
  Grid grid;
  Flood flood;
  Exit *exits;
  Label *exit_labels;
  int exit_count;
  int exit_cell_count;       // the exits' cells form one list
  Distance *exit_field;      // to the nearest exit
  Distance *static_field;    // what those without a teacher follow: the same, or another shape
  int *nearest_exit;         // for each cell that has a way out
  int *region;               // the same number for cells that are joined; 0 for walls
  const struct World *later; // what it becomes at the next closure, or null
  double closes_at;          // that closure's time, in seconds
} World;

// Needs the scenario's map, but not that the scenario is free of errors.
void world_build(World *world, Scenario *scenario, Arena *arena);

// Fills `exit_field` and `nearest_exit`.
void world_flood_exits(World *world, Arena *arena);

// Chains the later worlds to the first.
void world_add_closures(World *world, const Scenario *scenario, Arena *arena);

// Sets `static_field`, and reports a map that does not suit its shape.
void world_shape_field(World *world, Scenario *scenario, Arena *arena);

// Reports goals that cannot be reached, settings that would mislead, and people with no way out.
// The classes must have been found.
void world_survey(const World *world, Scenario *scenario);
void world_survey_settings(const World *world, Scenario *scenario);
void world_survey_trapped(const World *world, Scenario *scenario);

// Finds the crowds that each teacher leads, and warns of one that seems to lack its own.
void world_find_classes(const World *world, Scenario *scenario);

void refuse_goals_out_of_reach(const World *world, Scenario *scenario, const Script *script,
                               Point leader);

static inline bool world_has_way_out(const World *world, Cell cell) {
  return world->exit_field[cell] != UNREACHABLE;
}
