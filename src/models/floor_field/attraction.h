// How strongly nearby cells attract a person (Šutý 2023, section 2.2), and the draw among them.
//
// Singles and pairs both choose within a block of 4 x 3 cells, held as a vector for each row:
//
//     row 2    . . . .      The person, or the lead of a pair, stands on L and the partner on P.
//     row 1    . L P .      For a pair the block is turned so that the pair faces up.
//     row 0    . . . .

#pragma once

#include "models/cells/pick.h"
#include "models/floor_field/floor_field.h"

enum { BLOCK_ROWS = 3, BLOCK_COLUMNS = 4 };

// A set of moves has a bit for each direction from L, the same for P, and one for staying put.
#define FROM_L(direction) (1 << (direction))
#define FROM_P(direction) (1 << (DIRECTION_COUNT + (direction)))
enum { STAYS = 1 << (2 * DIRECTION_COUNT), DIAGONAL_MOVES = 0xAAAA };

// The cells of the block that one person can go to.
typedef struct Targets {
  Ints by[BLOCK_ROWS];         // the move that must be open; 0 for a cell out of reach
  Floats entries[BLOCK_ROWS];  // how many choices lead to the cell
  Floats diagonal[BLOCK_ROWS]; // 1 where both coordinates change
} Targets;

typedef struct Block {
  Ints field[BLOCK_ROWS];
  Ints vacant[BLOCK_ROWS]; // a mask; set only if anyone avoids occupied cells
  int open;                // a set of moves
} Block;

typedef struct Sensitivities {
  float k_s, k_o, k_d;
} Sensitivities;

// Children near the teacher stray less (Šutý 2023, section 2.3.3).
KERNEL Sensitivities sensitivities_of(const People *people, Person person, float cells_to_leader) {
  float discipline = cells_to_leader > 0 ? 1 + 1 / cells_to_leader : 1;
  return (Sensitivities){people->trait[PARAM_KS][person] * discipline,
                         people->trait[PARAM_KO][person], people->trait[PARAM_KD][person]};
}

KERNEL int32_t vacancy(const FloorField *model, Cell cell) {
  Person there = model->sim.occupant[cell];
  return there == NOBODY || model->overlooked[there] ? -1 : 0;
}

// What makes `weights` add up to `share` over all the choices; 0 if they are all 0.
KERNEL Floats scale_to(float share, const Floats weights[BLOCK_ROWS], const Targets *targets) {
  Floats total =
      floats_reduce_sum(weights[0] * targets->entries[0] + weights[1] * targets->entries[1] +
                        weights[2] * targets->entries[2]);
  return floats_where(total > 0x1p-120F, share / total);
}

// w = exp(-kS * field) * (1 - kD * diagonal) on the cells in a mask, scaled to add up to `share`.
KERNEL void normalised_weights(const Block *block, const Targets *targets,
                               Sensitivities sensitivities, float share,
                               const Ints mask[BLOCK_ROWS], Floats weights[BLOCK_ROWS]) {
  Ints lowest = ints_of(UNREACHABLE);
  for (int row = 0; row < BLOCK_ROWS; row++) {
    lowest = ints_min(lowest, ints_select(mask[row], block->field[row], ints_of(UNREACHABLE)));
  }
  lowest = ints_reduce_min(lowest); // measuring from it keeps any kS within a float's range

  float log2_rate = sensitivities.k_s * (LOG2_E / STRAIGHT);
  for (int row = 0; row < BLOCK_ROWS; row++) {
    Floats rise = __builtin_convertvector((block->field[row] - lowest) & mask[row], Floats);
    Floats weight =
        exp2_negative(log2_rate * rise) * (1 - sensitivities.k_d * targets->diagonal[row]);
    weights[row] = floats_where(mask[row], weight);
  }
  Floats scale = scale_to(share, weights, targets);
  for (int row = 0; row < BLOCK_ROWS; row++) weights[row] *= scale;
}

typedef struct Shares {
  Floats rows[BLOCK_ROWS];
} Shares;

// Out of line and by value, so that it costs nothing where there is no kO.
Shares vacant_shares(Block block, const Targets *targets, Sensitivities sensitivities, int open);

// The attraction mixes w over all the choices with w over the vacant ones, as 1 - kO to kO.
KERNEL void compute_attraction(const Block *block, const Targets *targets,
                               Sensitivities sensitivities, Floats attraction[BLOCK_ROWS]) {
  Ints is_open[BLOCK_ROWS];
  // At kD = 1 the diagonals weigh nothing, so they must not set the scale either.
  int open = sensitivities.k_d == 1 ? block->open & ~DIAGONAL_MOVES : block->open;
  for (int row = 0; row < BLOCK_ROWS; row++) is_open[row] = (targets->by[row] & open) != 0;
  normalised_weights(block, targets, sensitivities, 1 - sensitivities.k_o, is_open, attraction);
  if (sensitivities.k_o == 0) return;
  Shares shares = vacant_shares(*block, targets, sensitivities, open);
  for (int row = 0; row < BLOCK_ROWS; row++) attraction[row] += shares.rows[row];
}

// The timesteps that a child's move takes. Near the teacher, children hurry into empty cells.
KERNEL int move_duration(const GridSim *sim, Person child, Cell target, float cells_to_leader) {
  float duration = sim->people.trait[PARAM_FOLLOWER_DURATION][child];
  float hurried =
      __builtin_rintf(duration - duration / (cells_to_leader > 0 ? cells_to_leader : 1));
  bool hurries = (cells_to_leader > 0) & (sim->occupant[target] == NOBODY);
  return (int)(hurries ? hurried : duration);
}
