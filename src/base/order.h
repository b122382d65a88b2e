// The least, the greatest, and sorting from the least up.

#pragma once

#include <stdint.h>

static inline int least(int a, int b) { return a < b ? a : b; }

static inline int greatest(int a, int b) { return a > b ? a : b; }

void sort_ints(int32_t *values, int count);
void sort_doubles(double *values, int count);
