#include "stats/summary.h"

#include "base/order.h"

#include <math.h>
#include <stdint.h>

static double percentile(const double *sorted, int count, int percent) {
  return sorted[((int64_t)count * percent + 99) / 100 - 1];
}

Summary summarise(double *values, int count) {
  if (count == 0) return (Summary){NAN, NAN, NAN, NAN, NAN, NAN};
  sort_doubles(values, count);
  double sum = 0;
  for (int i = 0; i < count; i++) sum += values[i];
  double mean = sum / count;
  double squares = 0;
  for (int i = 0; i < count; i++) squares += (values[i] - mean) * (values[i] - mean);
  return (Summary){
      .mean = mean,
      .sd = count > 1 ? sqrt(squares / (count - 1)) : 0,
      .min = values[0],
      .p50 = percentile(values, count, 50),
      .p95 = percentile(values, count, 95),
      .max = values[count - 1],
  };
}
