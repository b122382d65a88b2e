#include "base/order.h"

#include <stdlib.h>

static int compare_ints(const void *a, const void *b) {
  int32_t first = *(const int32_t *)a;
  int32_t second = *(const int32_t *)b;
  return (first > second) - (first < second);
}

static int compare_doubles(const void *a, const void *b) {
  double first = *(const double *)a;
  double second = *(const double *)b;
  return (first > second) - (first < second);
}

void sort_ints(int32_t *values, int count) {
  qsort(values, (size_t)count, sizeof *values, compare_ints);
}

void sort_doubles(double *values, int count) {
  qsort(values, (size_t)count, sizeof *values, compare_doubles);
}
