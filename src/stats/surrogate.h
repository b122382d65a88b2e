// A cubic polynomial that stands in for a model, and its Sobol indices.
//
// It is fitted in products of Legendre polynomials. Those are orthonormal for independent uniform
// inputs, so each index is a sum of squared coefficients, and nothing needs sampling.

#pragma once

#include "base/arena.h"

enum { MOST_INPUTS = 8, MOST_TERMS = 165, DEGREE = 3 };

typedef struct Surrogate {
  int inputs, terms;
  const double *ranges; // the least and the greatest of each input
  unsigned char degrees[MOST_TERMS][MOST_INPUTS];
  double coefficients[MOST_TERMS];
  int held_out;
  double mse, r2; // on the points that were held out
} Surrogate;

// Each row holds the inputs and then the output. 15% of the rows, drawn with a fixed seed, are held
// out. `inputs` and `ranges` must be set. Returns false if too few rows are left.
bool fit_surrogate(Surrogate *surrogate, const double *rows, int count, Arena *arena);

// The fewest rows from which so many terms can be fitted.
int surrogate_min_rows(int terms);

double surrogate_at(const Surrogate *surrogate, const double *point);

double surrogate_variance(const Surrogate *surrogate);

// The share of the variance in the terms that use all the inputs in `needed`, and none outside
// `allowed`. Both are sets of bits.
double sobol_index(const Surrogate *surrogate, unsigned needed, unsigned allowed);
