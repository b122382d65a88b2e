#include "scenario/summed_area.h"

#include <stdlib.h>

SummedArea summed_area_of(const Scenario *scenario, CellTest *counts, const void *context) {
  int stride = scenario->width + 1;
  int *sums = calloc((size_t)stride * (scenario->height + 1), sizeof(int));
  if (!sums) scenario->source.arena->failed = true;
  for (int y = 0; sums && y < scenario->height; y++) {
    int in_row = 0;
    for (int x = 0; x < scenario->width; x++) {
      in_row += counts(context, (Point){x, y});
      sums[(y + 1) * stride + x + 1] = sums[y * stride + x + 1] + in_row;
    }
  }
  return (SummedArea){stride, sums};
}

int summed_area_count(const SummedArea *table, Area area) {
  if (area.min.x > area.max.x || area.min.y > area.max.y) return 0;
  int below = area.min.y * table->stride;
  int top = (area.max.y + 1) * table->stride;
  const int *left = table->sums + area.min.x;
  const int *right = table->sums + area.max.x + 1;
  return right[top] - left[top] - right[below] + left[below];
}

void summed_area_free(SummedArea *table) { free(table->sums); }
