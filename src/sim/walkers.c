#include "sim/walkers.h"

#include "sim/propose.h"

// The eight neighbours are two vectors, each a row of three and one cell of the middle row.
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

// A weight up to 1 in whole 2^-22ths. Sums of those are exact, so a draw cannot round its way into
// a cell of no weight.
KERNEL Ints fixed_point(Floats weights) { return (Ints)(weights + 2) - (Ints)floats_of(2); }

// Draws in proportion to factor * exp(-kS * field).
KERNEL int draw_direction(const Distance *field, int stride, const Floats factors[2], float k_s,
                          bool may_stay, uint32_t bits) {
  Ring ring = ring_at(field, stride);
  for (int half = 0; half < 2; half++)
    ring.half[half] |= (Ints)((Unsigneds)(factors[half] == 0) >> 1);
  Ints own = ints_of(may_stay ? *field : UNREACHABLE);
  Ints lowest = ints_least(ints_min(ints_min(ring.half[0], ring.half[1]), own));

  float halvings = k_s * (1.44269504F / STRAIGHT);
  Ints weights[2];
  for (int half = 0; half < 2; half++) {
    Floats rise = __builtin_convertvector(ring.half[half] - lowest, Floats);
    weights[half] = fixed_point(floats_halved(halvings * rise) * factors[half]);
  }
  // Not by `fixed_point`: LLVM 14 never finishes compiling that for a single lane.
  Floats own_weight = floats_halved(halvings * __builtin_convertvector(own - lowest, Floats));
  int32_t staying = may_stay ? (int32_t)(own_weight[0] * 0x1p22F) : 0;

  Ints after_second = ints_running_sum(weights[0] + weights[1]);
  Ints after_first = after_second - weights[1];
  uint64_t total = (uint32_t)(after_second[3] + staying);
  Ints threshold = ints_of((int32_t)(bits * total >> 32));
  Ints ahead = (after_first > threshold) + (after_second > threshold);
  return DRAW_ORDER[DIRECTION_COUNT + ints_total(ahead)[0]];
}

KERNEL void choose_mixed(Sim *restrict sim, Roster walkers, bool heads_straight_on) {
  const People *people = &sim->people;
  const uint8_t *moves = sim->grid->moves;
  const Distance *field = sim->world->static_field;
  int stride = sim->grid->stride;
  for (int i = 0; i < walkers.count; i++) {
    Person person = walkers.ids[i];
    Cell cell = people->cell[person];
    uint64_t bits = random_bits(&sim->random);
    // No id is above the greatest, so for someone who does not mind, every cell is vacant.
    bool minds = random_fraction(bits) < people->trait[PARAM_KO][person];
    Ints vacant_below = ints_of((int32_t)((minds - 1U) >> 1));
    Ring occupants = ring_at(sim->occupant + cell, stride);
    Floats shape = 1 - people->trait[PARAM_KD][person] * IS_DIAGONAL;
    Floats factors[2];
    for (int half = 0; half < 2; half++) {
      Ints is_open = lanes_of(moves[cell], half) & (occupants.half[half] < vacant_below);
      factors[half] = floats_where(is_open, shape);
    }
    float k_s = heads_straight_on ? 1e6F : people->trait[PARAM_KS][person];
    propose(sim, person, cell,
            draw_direction(field + cell, stride, factors, k_s, true, bits >> 32));
  }
}

void choose_by_mixture(Sim *sim, Roster walkers) { choose_mixed(sim, walkers, false); }

void choose_for_outsiders(Sim *sim, Roster outsiders) { choose_mixed(sim, outsiders, true); }

// The set of directions to the cells that others are expected to enter.
static unsigned predicted_around(const Sim *sim, Cell centre) {
  static const uint8_t BY_OFFSET[7][7] = {
      [2] = {[2] = BIT(SOUTH_WEST), BIT(SOUTH), BIT(SOUTH_EAST)},
      [3] = {[2] = BIT(WEST), 0, BIT(EAST)},
      [4] = {[2] = BIT(NORTH_WEST), BIT(NORTH), BIT(NORTH_EAST)},
  };
  unsigned directions = 0;
  for (int dy = -2; dy <= 2; dy++) {
    for (int dx = -2; dx <= 2; dx++) {
      Cell cell = centre + dy * sim->grid->stride + dx;
      if (cell < 0 || cell >= sim->grid->size || cell == centre) continue;
      Person other = sim->occupant[cell];
      if (other == NOBODY || sim->people.momentum[other] == STAY) continue;
      Point step = DIRECTION_OFFSETS[sim->people.momentum[other]];
      directions |= BY_OFFSET[3 + dy + step.y][3 + dx + step.x];
    }
  }
  return directions;
}

void choose_by_prediction(Sim *sim, Roster walkers) {
  const People *people = &sim->people;
  int stride = sim->grid->stride;
  for (int i = 0; i < walkers.count; i++) {
    Person person = walkers.ids[i];
    Cell cell = people->cell[person];
    unsigned predicted = predicted_around(sim, cell);
    Ring occupants = ring_at(sim->occupant + cell, stride);
    Floats factors[2];
    for (int half = 0; half < 2; half++) {
      Floats k_o = floats_of(people->trait[PARAM_KO][person]);
      Floats k_p = floats_of(people->trait[PARAM_KP][person]);
      Floats factor = (1 - people->trait[PARAM_KD][person] * IS_DIAGONAL) *
                      (1 - floats_where(occupants.half[half] != NOBODY, k_o)) *
                      (1 - floats_where(lanes_of(predicted, half), k_p));
      factors[half] = floats_where(lanes_of(sim->grid->moves[cell], half), factor);
    }
    int direction =
        draw_direction(sim->world->static_field + cell, stride, factors,
                       people->trait[PARAM_KS][person], false, random_bits(&sim->random) >> 32);
    propose(sim, person, cell, direction);
  }
  // Unless they now move, nobody expects them to.
  for (int i = 0; i < walkers.count; i++) people->momentum[walkers.ids[i]] = STAY;
}
