#include "stats/series.h"

#include <math.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

static bool make_room(Series *series, int index) {
  if (index < series->capacity) return true;
  int capacity = 2 * index + 16;
  bool fits = (size_t)capacity <= SIZE_MAX / sizeof(Bin);
  Bin *bins = fits ? realloc(series->bins, (size_t)capacity * sizeof(Bin)) : NULL;
  if (!bins) return false;
  memset(bins + series->capacity, 0, (size_t)(capacity - series->capacity) * sizeof(Bin));
  series->bins = bins;
  series->capacity = capacity;
  return true;
}

void series_add(Series *series, int index, double value) {
  series_merge(series, index, (Bin){value, 1, value});
}

void series_merge(Series *series, int index, Bin more) {
  if (!make_room(series, index)) {
    series->failed = true;
    return;
  }
  Bin *bin = &series->bins[index];
  bin->sum += more.sum;
  bin->count += more.count;
  if (more.max > bin->max) bin->max = more.max;
  if (index >= series->length) series->length = index + 1;
}

double series_sum(const Series *series, int index) {
  return index < series->length ? series->bins[index].sum : 0;
}

double series_mean(const Series *series, int index) {
  if (index >= series->length || series->bins[index].count == 0) return NAN;
  return series->bins[index].sum / series->bins[index].count;
}

void series_clear(Series *series) {
  free(series->bins);
  *series = (Series){0};
}
