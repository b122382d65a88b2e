// A continuous broken line through a series, by Muggeo's method (2003), with bootstrap restarts.

#pragma once

#include "base/arena.h"
#include "stats/line.h"

enum { BREAKPOINTS = 4, PIECES = BREAKPOINTS + 1 };

typedef struct Segmented {
  bool converged; // else the rest means nothing
  double breakpoints[BREAKPOINTS];
  double margins[BREAKPOINTS]; // half of each one's 95% confidence interval
  Line lines[PIECES];
  double rss;
} Segmented;

// Fits y[0..count - 1] at t = 1..count. The restarts have a fixed seed.
Segmented fit_segmented(const double *y, int count, Arena *arena);

// The first and the last whole t of a piece.
int piece_first(const double *breakpoints, int piece);
int piece_last(const double *breakpoints, int piece, int count);
