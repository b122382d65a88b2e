// Optimise for speed.

#include "stats/line.h"

void sum_prefixes(const double *y, const int *weights, int count, Sums *prefix) {
  Sums sums = prefix[0] = (Sums){0};
  for (int i = 0; i < count; i++) {
    double weight = weights ? weights[i] : 1;
    double t = i + 1;
    sums.n += weight;
    sums.t += weight * t;
    sums.tt += weight * t * t;
    sums.y += weight * y[i];
    sums.ty += weight * t * y[i];
    sums.yy += weight * y[i] * y[i];
    sums.distinct += weight > 0;
    prefix[i + 1] = sums;
  }
}

Sums sums_between(const Sums *prefix, int first, int last) {
  const Sums *a = &prefix[first - 1];
  const Sums *b = &prefix[last];
  return (Sums){b->n - a->n,
                b->t - a->t,
                b->tt - a->tt,
                b->y - a->y,
                b->ty - a->ty,
                b->yy - a->yy,
                b->distinct - a->distinct};
}

Line line_through(Sums s) {
  double slope = s.distinct < 2 ? 0 : (s.ty - s.t * s.y / s.n) / (s.tt - s.t * s.t / s.n);
  return (Line){(s.y - slope * s.t) / s.n, slope};
}

double squared_residuals(Sums s, Line line) {
  double a = line.intercept;
  double b = line.slope;
  return s.yy - 2 * (a * s.y + b * s.ty) + a * a * s.n + 2 * a * b * s.t + b * b * s.tt;
}
