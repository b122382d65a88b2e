#include "scenario/tally.h"

#include <stdlib.h>

Tally tally_cells(const Scenario *scenario, CellTest *counts, const void *context) {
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
  return (Tally){stride, sums};
}

int tally_within(const Tally *tally, Area area) {
  if (area.min.x > area.max.x || area.min.y > area.max.y) return 0;
  int below = area.min.y * tally->stride;
  int top = (area.max.y + 1) * tally->stride;
  const int *left = tally->sums + area.min.x;
  const int *right = tally->sums + area.max.x + 1;
  return right[top] - left[top] - right[below] + left[below];
}

void tally_free(Tally *tally) { free(tally->sums); }
