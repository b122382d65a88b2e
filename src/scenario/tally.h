// Counts the cells of some sort within any area at once, from a summed-area table.

#pragma once

#include "scenario/scenario.h"

typedef struct Tally {
  int stride;
  int *sums; // null if memory ran out
} Tally;

typedef bool CellTest(const void *context, Point cell);

Tally tally_cells(const Scenario *scenario, CellTest *counts, const void *context);

// An area whose corners have crossed is empty.
int tally_within(const Tally *tally, Area area);

void tally_free(Tally *tally);
