#include "stats/surrogate.h"

#include "base/random.h"

#include <math.h>

// In order of degree, so that it is the higher terms that give way where an input has few values.
static void list_terms(Surrogate *surrogate) {
  surrogate->terms = 0;
  for (int degree = 0; degree <= DEGREE; degree++) {
    for (unsigned code = 0; code < 1U << 2 * surrogate->inputs; code++) {
      int total = 0;
      for (int i = 0; i < surrogate->inputs; i++) total += (int)(code >> 2 * i & 3);
      if (total != degree) continue;
      for (int i = 0; i < surrogate->inputs; i++) {
        surrogate->degrees[surrogate->terms][i] = code >> 2 * i & 3;
      }
      surrogate->terms++;
    }
  }
}

static void evaluate_terms(const Surrogate *surrogate, const double *point, double *values) {
  for (int term = 0; term < surrogate->terms; term++) values[term] = 1;
  const double *range = surrogate->ranges;
  for (int i = 0; i < surrogate->inputs; i++, range += 2) {
    double z = range[1] > range[0] ? 2 * (point[i] - range[0]) / (range[1] - range[0]) - 1 : 0;
    const double legendre[] = {1, sqrt(3) * z, sqrt(5) * (3 * z * z - 1) / 2,
                               sqrt(7) * (5 * z * z * z - 3 * z) / 2};
    for (int term = 0; term < surrogate->terms; term++) {
      values[term] *= legendre[surrogate->degrees[term][i]];
    }
  }
}

double surrogate_at(const Surrogate *surrogate, const double *point) {
  double values[MOST_TERMS];
  evaluate_terms(surrogate, point, values);
  double sum = 0;
  for (int term = 0; term < surrogate->terms; term++)
    sum += surrogate->coefficients[term] * values[term];
  return sum;
}

// A row of the normal equations, with its right-hand side after the last term.
typedef double Equation[MOST_TERMS + 1];

// Gaussian elimination. A term that those before it already explain gets the coefficient 0.
static void solve(Equation *equations, int terms, double least_pivot, double *solution) {
  for (int pivot = 0; pivot < terms; pivot++) {
    for (int row = pivot + 1; row < terms && equations[pivot][pivot] > least_pivot; row++) {
      double factor = equations[row][pivot] / equations[pivot][pivot];
      for (int column = pivot; column <= terms; column++) {
        equations[row][column] -= factor * equations[pivot][column];
      }
    }
  }
  for (int row = terms - 1; row >= 0; row--) {
    double rest = equations[row][terms];
    for (int column = row + 1; column < terms; column++)
      rest -= equations[row][column] * solution[column];
    solution[row] = equations[row][row] > least_pivot ? rest / equations[row][row] : 0;
  }
}

static void judge(Surrogate *surrogate, const double *rows, int count, const bool *is_held) {
  double held = 0;
  double mean = 0;
  double spread = 0;
  double errors = 0;
  for (int i = 0; i < count; i++, rows += surrogate->inputs + 1) {
    if (!is_held[i]) continue;
    double output = rows[surrogate->inputs];
    double error = output - surrogate_at(surrogate, rows);
    double step = output - mean;
    mean += step / ++held;
    spread += step * (output - mean);
    errors += error * error;
  }
  surrogate->mse = errors / held;
  surrogate->r2 = spread > 0 ? 1 - errors / spread : NAN;
}

static int rows_to_hold_out(int count) { return (int)fmax(2, floor(0.15 * count + 0.5)); }

int surrogate_min_rows(int terms) {
  int count = terms;
  while (count - rows_to_hold_out(count) < terms) count++;
  return count;
}

bool fit_surrogate(Surrogate *surrogate, const double *rows, int count, Arena *arena) {
  list_terms(surrogate);
  int terms = surrogate->terms;
  int to_hold = surrogate->held_out = rows_to_hold_out(count);
  Equation *equations = ARENA_ARRAY(arena, Equation, terms);
  bool *is_held = ARENA_ARRAY(arena, bool, count);
  if (arena->failed || count - to_hold < terms) return false;

  Random random = random_seeded(1);
  const double *row = rows;
  for (int i = 0; i < count; i++, row += surrogate->inputs + 1) {
    is_held[i] = random_below(&random, count - i) < to_hold;
    to_hold -= is_held[i];
    if (is_held[i]) continue;
    Equation values;
    evaluate_terms(surrogate, row, values);
    values[terms] = row[surrogate->inputs];
    for (int a = 0; a < terms; a++) {
      for (int b = 0; b <= terms; b++) equations[a][b] += values[a] * values[b];
    }
  }
  solve(equations, terms, 1e-9 * count, surrogate->coefficients);
  judge(surrogate, rows, count, is_held);
  return true;
}

static double variance_within(const Surrogate *surrogate, unsigned needed, unsigned allowed) {
  double sum = 0;
  for (int term = 1; term < surrogate->terms; term++) {
    unsigned used = 0;
    for (int i = 0; i < surrogate->inputs; i++)
      used |= (unsigned)(surrogate->degrees[term][i] > 0) << i;
    if ((used & needed) != needed || used & ~allowed) continue;
    sum += surrogate->coefficients[term] * surrogate->coefficients[term];
  }
  return sum;
}

double surrogate_variance(const Surrogate *surrogate) { return variance_within(surrogate, 0, ~0U); }

double sobol_index(const Surrogate *surrogate, unsigned needed, unsigned allowed) {
  return variance_within(surrogate, needed, allowed) / surrogate_variance(surrogate);
}
