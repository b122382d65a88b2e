// Optimise for speed.

#include "measure/gates.h"

#include "base/order.h"

#include <math.h>
#include <string.h>

// An entry of `sides` is the side, -1 or 1, from which someone last came up to the gate, or:
enum { UNKNOWN = 0, COUNTED = 2 };

enum { LONGEST_MOVE = 2 };

// A gate of one cell stands across its passage.
static bool is_upright(const Grid *grid, const Gate *gate) {
  if (gate->from.x != gate->to.x || gate->from.y != gate->to.y) return gate->from.x == gate->to.x;
  Cell cell = grid_cell(grid, gate->from);
  return grid_can_move(grid, cell, EAST) + grid_can_move(grid, cell, WEST) >=
         grid_can_move(grid, cell, NORTH) + grid_can_move(grid, cell, SOUTH);
}

// With x across the gate, from its line, and y along it.
static Point relative_to(const GateCount *gate, Point point) {
  return gate->is_upright ? (Point){point.x - gate->line, point.y}
                          : (Point){point.y - gate->line, point.x};
}

void gates_restart(Gates *gates, const Run *run) {
  if (gates->count == 0) return;
  memset(gates->sides, UNKNOWN, (size_t)run->scenario->people * gates->count);
  for (int i = 0; i < gates->count; i++) gates->counts[i].count = 0;
}

static int sign(int value) { return (value > 0) - (value < 0); }

static bool is_on(const GateCount *gate, Point point) {
  return point.x == 0 && point.y >= gate->low && point.y <= gate->high;
}

bool gate_holds(const GateCount *gate, Point cell) { return is_on(gate, relative_to(gate, cell)); }

// Whether a move takes someone across the gate, or out on it. To step on it and back is neither.
static bool passes(const GateCount *gate, Point from, Point to, bool leaves, int8_t *side) {
  if (is_on(gate, to)) {
    if (!is_on(gate, from)) *side = (int8_t)sign(from.x);
    return leaves;
  }
  if (is_on(gate, from)) return to.x != 0 && sign(to.x) != *side;
  // The outer child of a wide turn jumps a cell, and passes between the two that it touches.
  bool jumps = sign(from.x) * sign(to.x) < 0;
  return jumps && max(from.y, to.y) >= gate->low && min(from.y, to.y) <= gate->high;
}

static void record_move(void *listener, MoveEvent event) {
  Gates *gates = listener;
  Point from = point_at(event.from);
  Point to = point_at(event.to);
  int8_t *sides = gates->sides + (size_t)event.person * gates->count;
  for (int i = 0; i < gates->count; i++) {
    GateCount *gate = &gates->counts[i];
    if (sides[i] == COUNTED) continue;
    if (!passes(gate, relative_to(gate, from), relative_to(gate, to), event.leaves, &sides[i]))
      continue;
    sides[i] = COUNTED;
    if (gate->count++ == 0) gate->first_tick = event.tick;
    gate->last_tick = event.tick;
  }
}

void gates_init(Gates *gates, Run *run, Arena *arena) {
  const Grid *grid = &run->first_world->grid;
  gates->count = run->scenario->gate_count;
  if (gates->count == 0) return;
  gates->counts = ARENA_ARRAY(arena, GateCount, gates->count);
  gates->is_near = ARENA_ARRAY(arena, uint8_t, grid->size);
  gates->sides = arena_reserve(arena, (size_t)run->scenario->people, (size_t)gates->count);
  if (arena->failed) return;
  run->events.on_move = record_move;
  run->events.listener = gates;
  run->events.is_watched = gates->is_near;
  for (int i = 0; i < gates->count; i++) {
    const Gate *gate = &run->scenario->gates[i];
    GateCount *count = &gates->counts[i];
    count->is_upright = is_upright(grid, gate);
    Point from = relative_to(count, gate->from);
    Point to = relative_to(count, gate->to);
    count->line = from.x;
    count->low = min(from.y, to.y);
    count->high = max(from.y, to.y);
    Area area = {gate_cell(count, count->low), gate_cell(count, count->high)};
    grid_mark_around(grid, area, LONGEST_MOVE, gates->is_near, true);
  }
}

double gate_flow(const GateCount *gate, const Run *run) {
  if (gate->count == 0 || gate->last_tick == gate->first_tick) return NAN;
  return (gate->count - 1) / run_seconds(run, gate->last_tick - gate->first_tick);
}
