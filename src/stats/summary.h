#pragma once

// All NAN for no values.
typedef struct Summary {
  double mean;
  double sd; // divides by n - 1; 0 for one value
  double min, p50, p95, max;
} Summary;

// Sorts the values, so the result does not depend on their order. Percentiles are nearest-rank.
Summary summarise(double *values, int count);
