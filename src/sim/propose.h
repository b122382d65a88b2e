// From the direction that someone alone has chosen to their claim on a cell.

#pragma once

#include "base/simd.h"
#include "sim/sim.h"

// Someone alone keeps their facing on a forward move, turns with a sideways one, and turns round on
// a backward one. It is only for display.
KERNEL Facing facing_after(Facing facing, int direction) {
  static const uint8_t QUARTER_TURNS[DIRECTION_COUNT] = {0, 0, 1, 2, 2, 2, 3, 0};
  unsigned turns = QUARTER_TURNS[(direction - 2U * facing) % DIRECTION_COUNT];
  return (facing + (direction == STAY ? 0 : turns)) % FACING_COUNT;
}

KERNEL Move *append_move(Sim *sim, Person person, Cell from, int direction) {
  Move *move = &sim->moves[sim->move_count++];
  *move = (Move){.person = person,
                 .from = from,
                 .to = from + sim->grid->step[direction],
                 .facing = facing_after(sim->people.facing[person], direction),
                 .direction = (uint8_t)direction};
  return move;
}

// Drops the person's old bond and makes a new one. The bit of STAY falls off the byte.
KERNEL void make_bond(Sim *sim, Person person, Cell from, int direction) {
  Bonds *bonds = &sim->bonds;
  int old = bonds->heading[person];
  bonds->claims[from + sim->grid->step[old]] &= (uint8_t) ~(1U << old);
  bonds->heading[person] = (uint8_t)direction;
  Cell to = from + sim->grid->step[direction];
  unsigned claims = bonds->claims[to];
  bonds->claims[to] = (uint8_t)(claims | 1U << direction);
  bonds->vacancies[bonds->vacancy_count] = to;
  bonds->vacancy_count += (claims == 0) & (sim->occupant[to] == NOBODY);
}

KERNEL void propose(Sim *sim, Person person, Cell from, int direction) {
  if (sim->bonds.claims) {
    make_bond(sim, person, from, direction);
  } else {
    append_move(sim, person, from, direction);
  }
}
