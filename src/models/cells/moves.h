// Listing moves, and making them.

#pragma once

#include "base/simd.h"
#include "models/cells/grid_sim.h"

// Someone alone keeps their facing on a forward move, turns with a sideways one, and turns round on
// a backward one. It is only for display.
KERNEL Facing facing_after(Facing facing, int direction) {
  static const uint8_t QUARTER_TURNS[DIRECTION_COUNT] = {0, 0, 1, 2, 2, 2, 3, 0};
  unsigned turns = QUARTER_TURNS[turned(direction, -direction_of(facing))];
  return (facing + (direction == STAY ? 0 : turns)) % FACING_COUNT;
}

KERNEL Move *append_move(GridSim *sim, Person person, Cell from, int direction) {
  Move *move = &sim->moves[sim->move_count++];
  *move = (Move){.person = person,
                 .from = from,
                 .to = from + sim->grid->step[direction],
                 .facing = facing_after(sim->people.facing[person], direction),
                 .direction = (uint8_t)direction};
  return move;
}

// Makes `sim->moves` at `sim->now`, and takes out whoever has reached an exit or a doorway.
void apply_moves(GridSim *sim);
