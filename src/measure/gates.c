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

void gates_restart(Gates *gates, const Sim *sim) {
  if (gates->count == 0) return;
  memset(gates->sides, UNKNOWN, (size_t)sim->people.count * gates->count);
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
  return jumps && greatest(from.y, to.y) >= gate->low && least(from.y, to.y) <= gate->high;
}

static void record_move(Gates *gates, const Sim *sim, const Move *move) {
  Point from = grid_point(sim->grid, move->from);
  // A step from one floor to another counts as the step that it is, not as a jump across the map.
  Cell end = move->direction == STAY || sim->swarm ? move->to
                                                   : move->from + sim->grid->step[move->direction];
  Point to = grid_point(sim->grid, end);
  bool leaves = !sim_is_inside(sim, move->person);
  int8_t *sides = gates->sides + (size_t)move->person * gates->count;
  for (int i = 0; i < gates->count; i++) {
    GateCount *gate = &gates->counts[i];
    if (sides[i] == COUNTED) continue;
    if (!passes(gate, relative_to(gate, from), relative_to(gate, to), leaves, &sides[i])) continue;
    sides[i] = COUNTED;
    if (gate->count++ == 0) gate->first_tick = sim->now;
    gate->last_tick = sim->now;
  }
}

static void record_moves(void *observer, const Sim *sim) {
  Gates *gates = observer;
  for (int i = 0; i < sim->move_count; i++) {
    if (gates->is_near[sim->moves[i].from]) record_move(gates, sim, &sim->moves[i]);
  }
}

void gates_init(Gates *gates, Sim *sim, Arena *arena) {
  gates->count = sim->scenario->gate_count;
  if (gates->count == 0) return;
  gates->counts = ARENA_ARRAY(arena, GateCount, gates->count);
  gates->is_near = ARENA_ARRAY(arena, uint8_t, sim->grid->size);
  gates->sides = arena_reserve(arena, (size_t)sim->people.count, (size_t)gates->count);
  if (arena->failed) return;
  sim->observe = record_moves;
  sim->observer = gates;
  for (int i = 0; i < gates->count; i++) {
    const Gate *gate = &sim->scenario->gates[i];
    GateCount *count = &gates->counts[i];
    count->is_upright = is_upright(sim->grid, gate);
    Point from = relative_to(count, gate->from);
    Point to = relative_to(count, gate->to);
    count->line = from.x;
    count->low = least(from.y, to.y);
    count->high = greatest(from.y, to.y);
    Area area = {gate_cell(count, count->low), gate_cell(count, count->high)};
    grid_mark_around(sim->grid, area, LONGEST_MOVE, gates->is_near, true);
  }
}

double gate_flow(const GateCount *gate, const Sim *sim) {
  if (gate->count == 0 || gate->last_tick == gate->first_tick) return NAN;
  return (gate->count - 1) / sim_seconds(sim, gate->last_tick - gate->first_tick);
}
