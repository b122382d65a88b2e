// Evac Sim's people (Downes and Smith 2020). They stand anywhere in a cell, any number share one,
// and each walks towards the cheapest cell beside their own.

#pragma once

#include "sim/sim.h"

// Twelve is a multiple of every size that a tie can have.
enum { TIE_DRAWS = 12 };

struct Swarm {
  double *x, *y, *cells_per_step; // by person
  double *base, *cost;            // by cell, without and with the people; infinite in walls
  Cell *costed;                   // the cells that people stood on when `cost` was worked out
  int costed_count;
  uint8_t tie_winners[1 << FACING_COUNT][TIE_DRAWS]; // by the set of sides that tie
};

Swarm *swarm_prepare(const Sim *sim, Arena *arena);

// In the middle of their cell.
void swarm_place(Sim *sim, Person person, double cells_per_step);

// Works out `cost` from where everyone now stands.
void swarm_update_costs(Sim *sim);

// Moves them on, and lists in `moves` those who change cell.
void swarm_walk(Sim *sim, Roster walkers);
