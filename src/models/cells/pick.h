// A draw from a table of weights, which is held as a vector for each row.

#pragma once

#include "base/random.h"
#include "base/simd.h"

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
