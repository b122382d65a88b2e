#include "stats/segmented.h"

#include "base/order.h"
#include "base/random.h"

#include <math.h>
#include <string.h>

// These limits are the defaults of piecewise-regression, the package that Hotlib used.
enum { MOST_ITERATIONS = 30, RESTARTS = 100, MOST_RESTARTS = 1000 };
static const double TOLERANCE = 1e-5, LEAST_TO_END = 0.02, LEAST_APART = 0.01;

int piece_first(const double *breakpoints, int piece) {
  return piece == 0 ? 1 : (int)ceil(breakpoints[piece - 1]);
}

int piece_last(const double *breakpoints, int piece, int count) {
  return piece == BREAKPOINTS ? count : (int)ceil(breakpoints[piece]) - 1;
}

static Sums piece_sums(const Sums *prefix, int count, const double *breakpoints, int piece) {
  return sums_between(prefix, piece_first(breakpoints, piece),
                      piece_last(breakpoints, piece, count));
}

// Written so that a breakpoint that is not a number fails too.
static bool are_spread(const double *breakpoints, int count) {
  double range = count - 1;
  bool spread = breakpoints[0] - 1 >= LEAST_TO_END * range &&
                count - breakpoints[BREAKPOINTS - 1] >= LEAST_TO_END * range;
  for (int k = 1; k < BREAKPOINTS; k++) {
    spread &= breakpoints[k] - breakpoints[k - 1] >= LEAST_APART * range;
  }
  return spread;
}

// Muggeo's regression comes to a line on each piece, with the new breakpoints where they cross.
static bool iterate(const Sums *prefix, int count, const double *from, Segmented *fit) {
  for (int piece = 0; piece < PIECES; piece++) {
    Sums sums = piece_sums(prefix, count, from, piece);
    if (sums.distinct < 2) return false;
    fit->lines[piece] = line_through(sums);
  }
  for (int k = 0; k < BREAKPOINTS; k++) {
    const Line *line = &fit->lines[k];
    fit->breakpoints[k] = (line[0].intercept - line[1].intercept) / (line[1].slope - line[0].slope);
  }
  if (!are_spread(fit->breakpoints, count)) return false;
  fit->rss = 0;
  for (int piece = 0; piece < PIECES; piece++) {
    Sums sums = piece_sums(prefix, count, fit->breakpoints, piece);
    fit->rss += squared_residuals(sums, fit->lines[piece]);
  }
  return true;
}

static bool are_close(const double *a, const double *b) {
  for (int k = 0; k < BREAKPOINTS; k++) {
    if (fabs(a[k] - b[k]) > TOLERANCE) return false;
  }
  return true;
}

// The method may end in a cycle of two, so the best iterate is kept.
static Segmented attempt(const Sums *prefix, int count, const double *start) {
  Segmented best = {.rss = INFINITY};
  Segmented last = best;
  memcpy(last.breakpoints, start, sizeof last.breakpoints);
  Segmented before = last;
  for (int i = 0; i < MOST_ITERATIONS && !best.converged && are_spread(start, count); i++) {
    Segmented fit = {0};
    if (!iterate(prefix, count, last.breakpoints, &fit)) break;
    if (fit.rss < best.rss) best = fit;
    best.converged = are_close(fit.breakpoints, last.breakpoints) ||
                     are_close(fit.breakpoints, before.breakpoints);
    before = last;
    last = fit;
  }
  return best;
}

// Where a crowd's flow usually bends: as it sets in, and three times as it dies away.
static void first_start(const Sums *prefix, int count, double *start) {
  static const double SHARES[BREAKPOINTS] = {0.05, 0.8, 0.95, 0.995};
  for (int k = 0, t = 1; k < BREAKPOINTS; k++) {
    while (t < count && prefix[t].y < SHARES[k] * prefix[count].y) t++;
    start[k] = t + 0.5;
  }
}

static void random_start(Random *random, int count, double *start) {
  for (int k = 0; k < BREAKPOINTS; k++) {
    double share = LEAST_TO_END + (1 - 2 * LEAST_TO_END) * random_fraction(random_bits(random));
    start[k] = 1 + share * (count - 1);
  }
  sort_doubles(start, BREAKPOINTS);
}

// The variance of a piece's line at t, in units of the noise's.
static double leverage(Sums sums, double t) {
  double offset = t - sums.t / sums.n;
  return 1 / sums.n + offset * offset / (sums.tt - sums.t * sums.t / sums.n);
}

// Student's 97.5% point. The Cornish-Fisher expansion is within 0.3% from four degrees of freedom.
static double student_point(double freedom) {
  static const float FEW[] = {12.706f, 4.303f, 3.182f};
  if (freedom < 4) return FEW[(int)freedom - 1];
  return 1.959964 + (2.372272 + (2.8225 + 2.5558 / freedom) / freedom) / freedom;
}

// By the delta method: the error of the gap between two lines, over the change of slope.
static void find_margins(const Sums *prefix, int count, Segmented *fit) {
  double freedom = count - 2 * PIECES;
  fit->rss = fmax(fit->rss, 0);
  for (int k = 0; k < BREAKPOINTS; k++) {
    double at = fit->breakpoints[k];
    double leverages = leverage(piece_sums(prefix, count, fit->breakpoints, k), at) +
                       leverage(piece_sums(prefix, count, fit->breakpoints, k + 1), at);
    double bend = fabs(fit->lines[k + 1].slope - fit->lines[k].slope);
    fit->margins[k] = student_point(freedom) * sqrt(fit->rss / freedom * leverages) / bend;
  }
}

Segmented fit_segmented(const double *y, int count, Arena *arena) {
  Sums *prefix = ARENA_ARRAY(arena, Sums, count + 1);
  Sums *resampled = ARENA_ARRAY(arena, Sums, count + 1);
  int *weights = ARENA_ARRAY(arena, int, count);
  if (arena->failed || count <= 2 * PIECES) return (Segmented){0};
  sum_prefixes(y, NULL, count, prefix);
  double start[BREAKPOINTS];
  first_start(prefix, count, start);
  Segmented best = attempt(prefix, count, start);

  Random random = random_seeded(1);
  for (int i = 0; i < (best.converged ? RESTARTS : MOST_RESTARTS); i++) {
    if (best.converged && random_below(&random, 2)) {
      memcpy(start, best.breakpoints, sizeof start);
    } else {
      random_start(&random, count, start);
    }
    memset(weights, 0, sizeof(int) * count);
    for (int drawn = 0; drawn < count; drawn++) weights[random_below(&random, count)]++;
    sum_prefixes(y, weights, count, resampled);
    Segmented shaken = attempt(resampled, count, start);
    Segmented fit = attempt(prefix, count, shaken.converged ? shaken.breakpoints : start);
    if (fit.converged && (!best.converged || fit.rss < best.rss)) best = fit;
  }
  if (best.converged) find_margins(prefix, count, &best);
  return best;
}
