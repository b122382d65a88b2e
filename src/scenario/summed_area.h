// Counts the cells of some sort within any area at once, from a summed-area table.

#pragma once

#include "scenario/scenario.h"

typedef struct SummedArea {
  int stride;
  int *sums; // null if memory ran out
} SummedArea;

typedef bool CellTest(const void *context, Point cell);

SummedArea summed_area_of(const Scenario *scenario, CellTest *counts, const void *context);

// An area whose corners have crossed is empty.
int summed_area_count(const SummedArea *table, Area area);

void summed_area_free(SummedArea *table);
