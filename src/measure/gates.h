// Counts the people who pass each gate.

#pragma once

#include "run/run.h"

typedef struct GateCount {
  // The gate runs from `low` to `high` along the line where the other coordinate is `line`.
  bool is_upright; // it runs along y, and is crossed along x
  int line, low, high;
  int count;
  int first_tick, last_tick;
} GateCount;

typedef struct Gates {
  GateCount *counts;
  int count;
  uint8_t *is_near; // by cell: whether a move from it could touch a gate
  int8_t *sides;    // by person, then gate
} Gates;

// From then on they listen to its moves.
void gates_init(Gates *gates, Run *run, Arena *arena);
void gates_restart(Gates *gates, const Run *run);

bool gate_holds(const GateCount *gate, Point cell);

// In persons a second, from the first crossing to the last; NAN if no time lies between them.
double gate_flow(const GateCount *gate, const Run *run);

static inline Point gate_cell(const GateCount *gate, int along) {
  return gate->is_upright ? (Point){gate->line, along} : (Point){along, gate->line};
}
