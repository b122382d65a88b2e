// The minimum, the maximum, and sorting in ascending order.

#pragma once

#include <stdint.h>

static inline int min(int a, int b) { return a < b ? a : b; }

static inline int max(int a, int b) { return a > b ? a : b; }

void sort_ints(int32_t *values, int count);
void sort_doubles(double *values, int count);
