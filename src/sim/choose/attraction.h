// How strongly nearby cells attract a person (Šutý 2023, section 2.2), and the draw among them.
//
// Singles and pairs both choose within a block of 4 x 3 cells, held as a vector for each row:
//
//     row 2    . . . .      The person, or the lead of a pair, stands on L and the partner on P.
//     row 1    . L P .      For a pair the block is turned so that the pair faces up.
//     row 0    . . . .

#pragma once

#include "base/simd.h"
#include "sim/sim.h"

enum { BLOCK_ROWS = 3, BLOCK_COLUMNS = 4 };

// A set of moves has a bit for each direction from L, the same for P, and one for staying put.
#define FROM_L(direction) (1 << (direction))
#define FROM_P(direction) (1 << (DIRECTION_COUNT + (direction)))
enum { STAYS = 1 << (2 * DIRECTION_COUNT), DIAGONAL_MOVES = 0xAAAA };

// The cells of the block that one person can go to.
typedef struct Reach {
  Ints by[BLOCK_ROWS];         // the move that must be open; 0 for a cell out of reach
  Floats entries[BLOCK_ROWS];  // how many choices lead to the cell
  Floats diagonal[BLOCK_ROWS]; // 1 where both coordinates change
} Reach;

typedef struct Block {
  Ints field[BLOCK_ROWS];
  Ints vacant[BLOCK_ROWS]; // a mask; set only if anyone avoids occupied cells
  int open;                // a set of moves
} Block;

typedef struct Temper {
  float k_s, k_o, k_d;
} Temper;

// Children near the teacher stray less (Šutý 2023, section 2.3.3).
KERNEL Temper temper_of(const People *people, Person person, float cells_to_leader) {
  float discipline = cells_to_leader > 0 ? 1 + 1 / cells_to_leader : 1;
  return (Temper){people->trait[PARAM_KS][person] * discipline, people->trait[PARAM_KO][person],
                  people->trait[PARAM_KD][person]};
}

KERNEL int32_t vacancy(const Sim *sim, Cell cell) {
  Person there = sim->occupant[cell];
  return there == NOBODY || sim->people.overlooked[there] ? -1 : 0;
}

// What makes `weights` add up to `share` over all the choices; 0 if they are all 0.
KERNEL Floats scale_to(float share, const Floats weights[BLOCK_ROWS], const Reach *reach) {
  Floats total = floats_total(weights[0] * reach->entries[0] + weights[1] * reach->entries[1] +
                              weights[2] * reach->entries[2]);
  return floats_where(total > 0x1p-120F, share / total);
}

// w = exp(-kS * field) * (1 - kD * diagonal) on the cells in a mask, scaled to add up to `share`.
KERNEL void share_out(const Block *block, const Reach *reach, Temper temper, float share,
                      const Ints mask[BLOCK_ROWS], Floats weights[BLOCK_ROWS]) {
  Ints lowest = ints_of(UNREACHABLE);
  for (int row = 0; row < BLOCK_ROWS; row++) {
    lowest = ints_min(lowest, ints_select(mask[row], block->field[row], ints_of(UNREACHABLE)));
  }
  lowest = ints_least(lowest); // measuring from it keeps any kS within a float's range

  float halvings = temper.k_s * (LOG2_E / STRAIGHT);
  for (int row = 0; row < BLOCK_ROWS; row++) {
    Floats rise = __builtin_convertvector((block->field[row] - lowest) & mask[row], Floats);
    Floats weight = floats_halved(halvings * rise) * (1 - temper.k_d * reach->diagonal[row]);
    weights[row] = floats_where(mask[row], weight);
  }
  Floats scale = scale_to(share, weights, reach);
  for (int row = 0; row < BLOCK_ROWS; row++) weights[row] *= scale;
}

typedef struct Shares {
  Floats rows[BLOCK_ROWS];
} Shares;

// Out of line and by value, so that it costs nothing where there is no kO.
static __attribute__((noinline, unused)) Shares vacant_shares(Block block, const Reach *reach,
                                                              Temper temper, int open) {
  Ints mask[BLOCK_ROWS];
  for (int row = 0; row < BLOCK_ROWS; row++)
    mask[row] = ((reach->by[row] & open) != 0) & block.vacant[row];
  Shares shares;
  share_out(&block, reach, temper, temper.k_o, mask, shares.rows);
  return shares;
}

// The attraction mixes w over all the choices with w over the vacant ones, as 1 - kO to kO.
KERNEL void attract(const Block *block, const Reach *reach, Temper temper,
                    Floats attraction[BLOCK_ROWS]) {
  Ints is_open[BLOCK_ROWS];
  // At kD = 1 the diagonals weigh nothing, so they must not set the scale either.
  int open = temper.k_d == 1 ? block->open & ~DIAGONAL_MOVES : block->open;
  for (int row = 0; row < BLOCK_ROWS; row++) is_open[row] = (reach->by[row] & open) != 0;
  share_out(block, reach, temper, 1 - temper.k_o, is_open, attraction);
  if (temper.k_o == 0) return;
  Shares shares = vacant_shares(*block, reach, temper, open);
  for (int row = 0; row < BLOCK_ROWS; row++) attraction[row] += shares.rows[row];
}

typedef struct Pick {
  int row, column;
} Pick;

// Draws in proportion to weight times its column's factor: first the column, then the row in it.
// Gives `otherwise` if all are 0.
KERNEL Pick draw_pick(const Floats *weights, int rows, Floats factors, uint64_t bits,
                      Pick otherwise) {
  Floats totals = weights[0];
  for (int row = 1; row < rows; row++) totals += weights[row];
  Floats thresholds = totals * random_fraction(bits);
  Floats running = floats_of(0);
  Ints rows_passed = ints_of(0);
  for (int row = 0; row < rows - 1; row++) {
    running += weights[row];
    rows_passed -= running <= thresholds;
  }

  totals *= factors;
  float first = totals[0];
  float second = first + totals[1];
  float third = second + totals[2];
  float all = third + totals[3];
  // A smaller total could round to its own threshold, and pick a cell of no weight.
  if (all < 0x1p-90F) return otherwise;
  float threshold = all * random_fraction(bits >> 24);
  int column = (first <= threshold) + (second <= threshold) + (third <= threshold);
  return (Pick){rows_passed[column], column};
}

// The timesteps that a child's move takes. Near the teacher, children hurry into empty cells.
KERNEL int move_duration(const Sim *sim, Person child, Cell target, float cells_to_leader) {
  float duration = sim->people.trait[PARAM_FOLLOWER_DURATION][child];
  float hurried =
      __builtin_rintf(duration - duration / (cells_to_leader > 0 ? cells_to_leader : 1));
  bool hurries = (cells_to_leader > 0) & (sim->occupant[target] == NOBODY);
  return (int)(hurries ? hurried : duration);
}
