// Sums by step, rank or distance, added up over the runs of an ensemble.

#pragma once

#include <stdbool.h>

typedef struct Bin {
  double sum, count, max;
} Bin;

typedef struct Series {
  Bin *bins;
  int length, capacity;
  bool failed; // memory ran out, and a value was lost
} Series;

// Nobody can know how long a run will be, so a series doubles its room when it must. That happens
// between steps, and only for the measures that were asked for.
void series_add(Series *series, int index, double value);

void series_merge(Series *series, int index, Bin more);

double series_sum(const Series *series, int index);

// NAN for an empty bin.
double series_mean(const Series *series, int index);

void series_clear(Series *series);
