#include "sim/choose/walkers.h"

#include "base/order.h"
#include "sim/choose/ring.h"
#include "sim/moves.h"

static const float BOUNDLESS_KS = 1e6F;

// A cell's weights with no neighbour left out, for one kS and kD.
struct Weighed {
  Ring moving;
  int32_t staying;
  Cell cell;
  float k_s, k_d;
};

static Weights weigh(const Sim *sim, Cell cell, const Floats factors[2], float k_s, bool may_stay) {
  const Distance *field = sim->world->static_field + cell;
  return weigh_ring(ring_at(field, sim->grid->stride), may_stay ? *field : UNREACHABLE, factors,
                    k_s);
}

// Leaves out the neighbours that are not in the mask.
static Weights weigh_among(const Sim *sim, Person person, Ring mask, float k_s) {
  Cell cell = sim->people.cell[person];
  Floats shape = 1 - sim->people.trait[PARAM_KD][person] * IS_DIAGONAL;
  Floats factors[2];
  for (int half = 0; half < 2; half++) {
    factors[half] = floats_where(lanes_of(sim->grid->moves[cell], half) & mask.half[half], shape);
  }
  return weigh(sim, cell, factors, k_s, true);
}

// With the chance kO a mask of the vacant neighbours, and otherwise of them all.
KERNEL Ring draw_candidates(const Sim *sim, Person person, int stride, uint64_t bits) {
  int32_t minds = random_fraction(bits) < sim->people.trait[PARAM_KO][person];
  Ints bound = ints_of((minds - 1) & INT32_MAX); // 0, or above every id
  Ring occupants = ring_at(sim->occupant + sim->people.cell[person], stride);
  return (Ring){{occupants.half[0] < bound, occupants.half[1] < bound}};
}

void walkers_prepare(Sim *sim, Arena *arena) {
  enum { FEWEST_SLOTS = 1 << 12, MOST_SLOTS = 1 << 19 }; // of 48 bytes
  int wanted = least(greatest(8 * sim->people.count, FEWEST_SLOTS), MOST_SLOTS);
  int slots = 1;
  while (slots < sim->grid->size && slots < wanted) slots *= 2;
  sim->weighed = ARENA_ARRAY(arena, Weighed, slots);
  sim->weighed_mask = slots - 1;
}

static OUT_OF_LINE void weigh_anew(const Sim *sim, Person person, Weighed *weighed) {
  const People *people = &sim->people;
  float k_s = people->trait[PARAM_KS][person];
  Weights weights = weigh_among(sim, person, (Ring){{ints_of(-1), ints_of(-1)}}, k_s);
  *weighed = (Weighed){weights.moving, weights.staying, people->cell[person], k_s,
                       people->trait[PARAM_KD][person]};
}

static OUT_OF_LINE int draw_afresh(const Sim *sim, Person person, float k_s, uint64_t bits) {
  Ring candidates = draw_candidates(sim, person, sim->grid->stride, bits);
  return draw_direction(weigh_among(sim, person, candidates, k_s), bits >> 32);
}

// The static field never changes, so each cell's weights are kept, and a draw only masks them.
OUT_OF_LINE void choose_by_mixture(Sim *restrict sim, Roster walkers) {
  const People *people = &sim->people;
  int stride = sim->grid->stride;
  Random random = sim->random;
  uint8_t *directions = sim->directions;
  for (int i = 0; i < walkers.count; i++) {
    Person person = walkers.ids[i];
    Cell cell = people->cell[person];
    float k_s = people->trait[PARAM_KS][person];
    Weighed *weighed = &sim->weighed[cell & sim->weighed_mask];
    if (weighed->cell != cell || weighed->k_s != k_s ||
        weighed->k_d != people->trait[PARAM_KD][person]) {
      weigh_anew(sim, person, weighed);
    }
    uint64_t bits = random_bits(&random);
    Ring candidates = draw_candidates(sim, person, stride, bits);
    Ints first = weighed->moving.half[0] & candidates.half[0];
    Ints second = weighed->moving.half[1] & candidates.half[1];
    Ints running = ints_running_sum(first + second);
    int32_t total = running[3] + weighed->staying;
    directions[i] = (uint8_t)(total < LEAST_TOTAL ? draw_afresh(sim, person, k_s, bits)
                                                  : draw_from(running, second, total, bits >> 32));
  }
  sim->random = random;
  sim->rules.propose(sim, walkers, directions);
}

void choose_for_outsiders(Sim *sim, Roster outsiders) {
  for (int i = 0; i < outsiders.count; i++) {
    sim->directions[i] =
        (uint8_t)draw_afresh(sim, outsiders.ids[i], BOUNDLESS_KS, random_bits(&sim->random));
  }
  sim->rules.propose(sim, outsiders, sim->directions);
}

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
    Weights weights = weigh(sim, cell, factors, people->trait[PARAM_KS][person], false);
    sim->directions[i] = (uint8_t)draw_direction(weights, random_bits(&sim->random) >> 32);
  }
  sim->rules.propose(sim, walkers, sim->directions);
  // Unless they now move, nobody expects them to.
  for (int i = 0; i < walkers.count; i++) people->momentum[walkers.ids[i]] = STAY;
}
