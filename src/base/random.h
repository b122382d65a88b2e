// SplitMix64 (Steele, Lea and Flood 2014). It needs no 128-bit product, which wasm lacks.

#pragma once

#include <stdint.h>

typedef struct Random {
  uint64_t state;
} Random;

static inline uint64_t random_bits(Random *random) {
  uint64_t z = random->state += 0x9E3779B97F4A7C15U;
  z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9U;
  z = (z ^ (z >> 27)) * 0x94D049BB133111EBU;
  return z ^ (z >> 31);
}

// The seed is hashed, so that the runs of an ensemble start far apart in the sequence.
static inline Random random_seeded(uint64_t seed) { return (Random){random_bits(&(Random){seed})}; }

// In 0..bound - 1.
static inline int random_below(Random *random, int bound) {
  return (int)((random_bits(random) >> 32) * (uint64_t)bound >> 32);
}

// The lowest 24 of some random bits as a fraction in [0, 1).
static inline float random_fraction(uint64_t bits) {
  return (float)(int32_t)(bits & 0xFFFFFF) * 0x1p-24F;
}
