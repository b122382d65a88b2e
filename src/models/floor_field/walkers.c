// Rules of choice for those who walk down the static field on their own.
//
// Optimise for speed.

#include "base/order.h"
#include "models/cells/ring.h"
#include "models/floor_field/floor_field.h"

static const float BOUNDLESS_KS = 1e6F;

// A cell's weights with no neighbour left out, for one kS and kD.
typedef struct CellWeights {
  Ring moving;
  int32_t staying;
  Cell cell;
  float k_s, k_d;
} CellWeights;

static Weights weigh(const GridSim *sim, Cell cell, const Floats factors[2], float k_s,
                     bool may_stay) {
  const Distance *field = sim->world->static_field + cell;
  return weigh_ring(ring_at(field, sim->grid->stride), may_stay ? *field : UNREACHABLE, factors,
                    k_s);
}

// Leaves out the neighbours that are not in the mask.
static Weights weigh_among(const GridSim *sim, Person person, Ring mask, float k_s) {
  Cell cell = sim->people.cell[person];
  Floats shape = 1 - sim->people.trait[PARAM_KD][person] * IS_DIAGONAL;
  Floats factors[2];
  for (int half = 0; half < 2; half++) {
    factors[half] = floats_where(lanes_of(sim->grid->moves[cell], half) & mask.half[half], shape);
  }
  return weigh(sim, cell, factors, k_s, true);
}

// With the chance kO a mask of the vacant neighbours, and otherwise of them all.
KERNEL Ring draw_candidates(const GridSim *sim, Person person, int stride, uint64_t bits) {
  int32_t minds = random_fraction(bits) < sim->people.trait[PARAM_KO][person];
  Ints bound = ints_of((minds - 1) & INT32_MAX); // 0, or above every id
  Ring occupants = ring_at(sim->occupant + sim->people.cell[person], stride);
  return (Ring){{occupants.half[0] < bound, occupants.half[1] < bound}};
}

void weight_cache_init(WeightCache *cache, const GridSim *sim, Arena *arena) {
  enum { FEWEST_SLOTS = 1 << 12, MOST_SLOTS = 1 << 19 }; // of 48 bytes
  int wanted = min(max(8 * sim->people.count, FEWEST_SLOTS), MOST_SLOTS);
  int slots = 1;
  while (slots < sim->grid->size && slots < wanted) slots *= 2;
  cache->entries = ARENA_ARRAY(arena, CellWeights, slots);
  cache->mask = slots - 1;
}

static OUT_OF_LINE void fill_cache_entry(const GridSim *sim, Person person, CellWeights *cached) {
  const People *people = &sim->people;
  float k_s = people->trait[PARAM_KS][person];
  Weights weights = weigh_among(sim, person, (Ring){{ints_of(-1), ints_of(-1)}}, k_s);
  *cached = (CellWeights){weights.moving, weights.staying, people->cell[person], k_s,
                          people->trait[PARAM_KD][person]};
}

static OUT_OF_LINE int draw_uncached(const GridSim *sim, Person person, float k_s, uint64_t bits) {
  Ring candidates = draw_candidates(sim, person, sim->grid->stride, bits);
  return draw_direction(weigh_among(sim, person, candidates, k_s), bits >> 32);
}

// The static field never changes, so each cell's weights are kept, and a draw only masks them.
OUT_OF_LINE void choose_by_mixture(FloorField *restrict model, Roster walkers) {
  GridSim *sim = &model->sim;
  const People *people = &sim->people;
  int stride = sim->grid->stride;
  Random random = sim->random;
  uint8_t *directions = model->directions;
  for (int i = 0; i < walkers.count; i++) {
    Person person = walkers.ids[i];
    Cell cell = people->cell[person];
    float k_s = people->trait[PARAM_KS][person];
    CellWeights *cached = &model->weights.entries[cell & model->weights.mask];
    if (cached->cell != cell || cached->k_s != k_s ||
        cached->k_d != people->trait[PARAM_KD][person]) {
      fill_cache_entry(sim, person, cached);
    }
    uint64_t bits = random_bits(&random);
    Ring candidates = draw_candidates(sim, person, stride, bits);
    Ints first = cached->moving.half[0] & candidates.half[0];
    Ints second = cached->moving.half[1] & candidates.half[1];
    Ints running = ints_running_sum(first + second);
    int32_t total = running[3] + cached->staying;
    directions[i] = (uint8_t)(total < LEAST_TOTAL ? draw_uncached(sim, person, k_s, bits)
                                                  : draw_from(running, second, total, bits >> 32));
  }
  sim->random = random;
  propose(model, walkers, directions);
}

void choose_for_outsiders(FloorField *model, Roster outsiders) {
  for (int i = 0; i < outsiders.count; i++) {
    model->directions[i] = (uint8_t)draw_uncached(&model->sim, outsiders.ids[i], BOUNDLESS_KS,
                                                  random_bits(&model->sim.random));
  }
  propose(model, outsiders, model->directions);
}

// The set of directions to the cells that others are expected to enter.
static unsigned predicted_around(const FloorField *model, Cell centre) {
  const GridSim *sim = &model->sim;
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
      if (other == NOBODY || model->momentum[other] == STAY) continue;
      Point step = DIRECTION_OFFSETS[model->momentum[other]];
      directions |= BY_OFFSET[3 + dy + step.y][3 + dx + step.x];
    }
  }
  return directions;
}

void choose_by_prediction(FloorField *model, Roster walkers) {
  GridSim *sim = &model->sim;
  const People *people = &sim->people;
  int stride = sim->grid->stride;
  for (int i = 0; i < walkers.count; i++) {
    Person person = walkers.ids[i];
    Cell cell = people->cell[person];
    unsigned predicted = predicted_around(model, cell);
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
    model->directions[i] = (uint8_t)draw_direction(weights, random_bits(&sim->random) >> 32);
  }
  propose(model, walkers, model->directions);
  // Unless they now move, nobody expects them to.
  for (int i = 0; i < walkers.count; i++) model->momentum[walkers.ids[i]] = STAY;
}
