// The largest scenario that the engine takes.

#pragma once

enum {
  MAX_TEXT_BYTES = 16 * 1024 * 1024,
  MAX_VALUES = 500000, // in a JSON text
  MAX_CELLS = 4000000,
  MAX_PEOPLE = 250000,
  MAX_LEADERS = 1000,
  MAX_GOALS = 1000,
  MAX_NAMED = 10000, // places, gates, crowds, floors, stairs and closures, each
  MAX_CLOSING_TIMES = 8,
  MAX_STEPS = 10000000,
  MIN_LEVELS = 2, // of a distribution
  MAX_LEVELS = 1000000,
};

#define MAX_SEED 1e15
#define MAX_CLOSURE_SECONDS 1e6
#define MIN_GATE_METRES 0.1
#define MAX_GATE_METRES 1000.0
