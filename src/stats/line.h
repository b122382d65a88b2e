// Least-squares lines through stretches of a series, each in constant time.

#pragma once

// Weighted sums over the points (t, y) of a stretch. `distinct` counts those with any weight.
typedef struct Sums {
  double n, t, tt, y, ty, yy, distinct;
} Sums;

typedef struct Line {
  double intercept, slope;
} Line;

// Fills `prefix[0..count]` for y[0..count - 1] at t = 1..count. With null weights, each is 1.
void sum_prefixes(const double *y, const int *weights, int count, Sums *prefix);

// Over t = first..last.
Sums sums_between(const Sums *prefix, int first, int last);

Line line_through(Sums sums);

double squared_residuals(Sums sums, Line line);

static inline double line_at(Line line, double t) { return line.intercept + line.slope * t; }
