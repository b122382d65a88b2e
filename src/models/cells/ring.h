// The eight cells round a person as two vectors, and a draw among them.

#pragma once

#include "base/simd.h"
#include "models/cells/grid_sim.h"

// Each half is a row of three and one cell of the middle row.
typedef struct Ring {
  Ints half[2];
} Ring;

#define BIT(direction) (1 << (direction))

static const Ring BITS = {{{BIT(NORTH_WEST), BIT(NORTH), BIT(NORTH_EAST), BIT(WEST)},
                           {BIT(SOUTH_WEST), BIT(SOUTH), BIT(SOUTH_EAST), BIT(EAST)}}};
static const Floats IS_DIAGONAL = {1, 0, 1, 0};

// A draw passes the two vectors' lanes by turns.
static const uint8_t DRAW_ORDER[] = {NORTH_WEST, SOUTH_WEST, NORTH, SOUTH, NORTH_EAST,
                                     SOUTH_EAST, WEST,       EAST,  STAY};

KERNEL Ring ring_at(const int32_t *centre, int stride) {
  Ints middle = ints_load(centre - 1);
  return (Ring){{__builtin_shufflevector(ints_load(centre + stride - 1), middle, 0, 1, 2, 4),
                 __builtin_shufflevector(ints_load(centre - stride - 1), middle, 0, 1, 2, 6)}};
}

// A mask of the directions that are in a set.
KERNEL Ints lanes_of(unsigned directions, int half) {
  return (BITS.half[half] & (int)directions) == BITS.half[half];
}

// Whole numbers, whose sums are exact: a draw cannot round its way into a cell of no weight.
typedef struct Weights {
  Ring moving;
  int32_t staying;
} Weights;

// Nine of the heaviest weight still fit in an int. A sum below the least is too coarse to draw
// from.
enum { HEAVIEST = 1 << 27, LEAST_TOTAL = 1 << 14 };

// factor * exp(-kS * cost), measured from the lowest cost that has a factor. Staying put is no
// choice if its cost is UNREACHABLE.
KERNEL Weights weigh_ring(Ring ring, Distance own_cost, const Floats factors[2], float k_s) {
  bool may_stay = own_cost != UNREACHABLE;
  for (int half = 0; half < 2; half++) {
    ring.half[half] = ints_select(factors[half] > 0, ring.half[half], ints_of(UNREACHABLE));
  }
  Ints own = ints_of(own_cost);
  Ints lowest = ints_reduce_min(ints_min(ints_min(ring.half[0], ring.half[1]), own));
  float log2_rate = k_s * (LOG2_E / STRAIGHT);
  Weights weights;
  for (int half = 0; half < 2; half++) {
    Floats rise = __builtin_convertvector(ring.half[half] - lowest, Floats);
    Floats weight = exp2_negative(log2_rate * rise) * factors[half] * (float)HEAVIEST;
    weights.moving.half[half] = __builtin_convertvector(weight, Ints);
  }
  Floats own_weight = exp2_negative(log2_rate * __builtin_convertvector(own - lowest, Floats));
  weights.staying = may_stay ? (int32_t)(own_weight[0] * HEAVIEST) : 0;
  return weights;
}

// `running` is the running sum of both halves.
KERNEL int draw_from(Ints running, Ints second_half, int32_t total, uint32_t bits) {
  Ints threshold = ints_of((int32_t)((uint64_t)bits * (uint32_t)total >> 32));
  int ahead = ints_count(running > threshold) + ints_count(running - second_half > threshold);
  return DRAW_ORDER[DIRECTION_COUNT - ahead];
}

KERNEL int draw_direction(Weights weights, uint32_t bits) {
  Ints running = ints_running_sum(weights.moving.half[0] + weights.moving.half[1]);
  return draw_from(running, weights.moving.half[1], running[3] + weights.staying, bits);
}
