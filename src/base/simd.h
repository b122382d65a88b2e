// Four lanes at a time, in the vector extensions that Clang and GCC share. They compile to wasm
// SIMD and to the host's own. A comparison gives a mask: -1 in the lanes where it holds, else 0.

#pragma once

#include <stdint.h>
#include <string.h>

typedef float Floats __attribute__((vector_size(16)));
typedef int32_t Ints __attribute__((vector_size(16)));

// For the small steps of a kernel, whose vectors must stay in registers.
#define KERNEL static inline __attribute__((always_inline))

#define SWAP_NEIGHBOURS(v) __builtin_shufflevector(v, v, 1, 0, 3, 2)
#define SWAP_HALVES(v) __builtin_shufflevector(v, v, 2, 3, 0, 1)

KERNEL Floats floats_of(float value) { return (Floats){value, value, value, value}; }

KERNEL Ints ints_of(int32_t value) { return (Ints){value, value, value, value}; }

KERNEL Ints ints_load(const int32_t *values) {
  Ints loaded;
  memcpy(&loaded, values, sizeof loaded);
  return loaded;
}

KERNEL Ints ints_select(Ints mask, Ints yes, Ints no) { return (mask & yes) | (~mask & no); }

KERNEL Floats floats_select(Ints mask, Floats yes, Floats no) {
  return (Floats)ints_select(mask, (Ints)yes, (Ints)no);
}

// Zero outside the mask.
KERNEL Floats floats_where(Ints mask, Floats values) { return (Floats)(mask & (Ints)values); }

KERNEL Ints ints_min(Ints a, Ints b) { return ints_select(a < b, a, b); }

// For values that are not negative. Those order as their bits do, and wasm's float minimum and
// maximum are slow, since they must mind NaN.
KERNEL Floats magnitudes_min(Floats a, Floats b) { return (Floats)ints_min((Ints)a, (Ints)b); }

KERNEL Floats magnitudes_max(Floats a, Floats b) { return floats_select((Ints)a > (Ints)b, a, b); }

// The reductions leave their result in every lane.

KERNEL Ints ints_reduce_min(Ints v) {
  v = ints_min(v, SWAP_NEIGHBOURS(v));
  return ints_min(v, SWAP_HALVES(v));
}

KERNEL Floats magnitudes_reduce_max(Floats v) {
  v = magnitudes_max(v, SWAP_NEIGHBOURS(v));
  return magnitudes_max(v, SWAP_HALVES(v));
}

KERNEL Floats floats_reduce_sum(Floats v) {
  v += SWAP_NEIGHBOURS(v);
  return v + SWAP_HALVES(v);
}

// The lanes in which a mask is set.
KERNEL int ints_count(Ints mask) {
#ifdef __wasm_simd128__
  return __builtin_popcount(__builtin_wasm_bitmask_i32x4(mask));
#else
  return -(mask[0] + mask[1] + mask[2] + mask[3]);
#endif
}

// Each lane with all those before it.
KERNEL Ints ints_running_sum(Ints v) {
  v += __builtin_shufflevector(ints_of(0), v, 3, 4, 5, 6);
  return v + __builtin_shufflevector(ints_of(0), v, 2, 3, 4, 5);
}

// exp(-x) is `exp2_negative(x * LOG2_E)`.
#define LOG2_E 1.44269504F

// 2 to the power of -x for x >= 0, to 1 part in 100,000. It levels off at 2^-100, so an unlikely
// choice never becomes an impossible one. Unlike libm's, its bits are the same everywhere.
KERNEL Floats exp2_negative(Floats x) {
  x = magnitudes_min(x, floats_of(100));
  // Adding 1.5 * 2^23 rounds to a whole number, and leaves that number in the lowest bits.
  Floats whole = x + 0x1.8p23F;
  Floats f = x - (whole - 0x1.8p23F);
  Floats f2 = f * f;
  Floats power = (1 - 0.69312420F * f) + f2 * (0.24022349F - 0.05590643F * f + 0.00967101F * f2);
  return (Floats)((Ints)power - (((Ints)whole & 0xFF) << 23));
}
