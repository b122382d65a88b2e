// A pair picks among the thesis's manoeuvres, by the mean cost of its two moves.
//
// Optimise for speed, and unroll loops.

#include "models/cells/manoeuvre_table.h"
#include "models/cells/pick.h"
#include "models/real_people/real_people.h"

#include <stdlib.h>

enum { BARRED = 1 << 28, ABOUT_FACE = 14 };

typedef struct Frame {
  Cell origin;
  int ahead, right; // what a move that way adds to a cell
  int facing;
} Frame;

KERNEL Cell cell_in(Frame frame, Point point) {
  return frame.origin + point.y * frame.ahead + point.x * frame.right;
}

// Between two neighbours of the frame.
KERNEL bool is_open(const GridSim *sim, Frame frame, Point from, Point to) {
  int direction = direction_towards(to.x - from.x, to.y - from.y);
  return grid_can_move(sim->grid, cell_in(frame, from),
                       turned(direction, direction_of(frame.facing)));
}

// In a wide turn the outer child goes by way of the other's cell.
KERNEL Distance cost_of(const RealPeople *model, Frame frame, const Distance *field, int child,
                        Point to) {
  const GridSim *sim = &model->sim;
  Point from = STARTS[child];
  if (to.x == from.x && to.y == from.y) return STAYING_COST;
  bool is_wide = abs(to.x - from.x) == 2;
  Distance length = (to.x != from.x && to.y != from.y ? DIAGONAL : STRAIGHT) + is_wide * STRAIGHT;
  Cell target = cell_in(frame, to);
  Distance rise = field[target] - field[cell_in(frame, from)];
  bool is_free = (rise <= 0) & (model->open_at[target] < model->deadline) &
                 is_open(sim, frame, STARTS[is_wide ? 1 - child : child], to);
  is_free = is_free && !is_wrong_exit(sim->grid, field, cell_in(frame, from), target, length);
  // Nobody steps on a stair, or into a passage, hand in hand.
  return is_free && !(sim->grid->flags[target] & CELL_NARROW) ? rise + length : BARRED;
}

static void propose(GridSim *sim, Person lead, Frame frame, int column, int row) {
  Person pair[] = {lead, sim->people.partner[lead]};
  for (int child = LEAD; child <= PARTNER; child++) {
    sim->moves[sim->move_count++] = (Move){
        .person = pair[child],
        .from = sim->people.cell[pair[child]],
        .to = cell_in(frame, TABLE[column][row].to[child]),
        .facing = (frame.facing + COLUMN_FACINGS[column]) % FACING_COUNT,
        .direction = STAY,
    };
  }
}

OUT_OF_LINE bool choose_pair_move(RealPeople *model, Person lead, const Distance *field) {
  GridSim *sim = &model->sim;
  int facing = sim->people.facing[lead];
  const int *step = sim->grid->step;
  int ahead = direction_of(facing);
  Frame frame = {sim->people.cell[lead], step[ahead], step[turned(ahead, EAST)], facing};
  // Twice the mean cost. Row 0 of column 0 is staying put; an about-face gains nothing.
  Ints costs[MANOEUVRE_ROWS];
  Ints lowest = ints_of(2 * STAYING_COST);
#pragma GCC unroll 5
  for (int row = 0; row < MANOEUVRE_ROWS; row++) {
    int32_t sums[FACING_COUNT];
#pragma GCC unroll 4
    for (int column = 0; column < FACING_COUNT; column++) {
      const Manoeuvre *manoeuvre = &TABLE[column][row];
      const Point *to = manoeuvre->to;
      sums[column] = BARRED;
      if (manoeuvre->number == 0 || manoeuvre->number == ABOUT_FACE) continue;
      sums[column] = cost_of(model, frame, field, LEAD, to[LEAD]) +
                     cost_of(model, frame, field, PARTNER, to[PARTNER]);
      if (sim->grid->has_thin_walls && !is_open(sim, frame, to[LEAD], to[PARTNER]))
        sums[column] = BARRED;
    }
    costs[row] = (Ints){sums[0], sums[1], sums[2], sums[3]};
    lowest = ints_min(lowest, costs[row]);
  }
  lowest = ints_reduce_min(lowest);
  float log2_rate = sim->people.trait[PARAM_KS][lead] * (LOG2_E / (2 * STRAIGHT));
  Floats weights[MANOEUVRE_ROWS];
  for (int row = 0; row < MANOEUVRE_ROWS; row++) {
    Floats rise = __builtin_convertvector(costs[row] - lowest, Floats);
    weights[row] = floats_where(costs[row] < BARRED, exp2_negative(log2_rate * rise));
  }
  Pick pick =
      draw_pick(weights, MANOEUVRE_ROWS, floats_of(1), random_bits(&sim->random), (Pick){0, 0});
  if (pick.row == 0 && pick.column == 0) return false;
  propose(sim, lead, frame, pick.column, pick.row);
  return true;
}
