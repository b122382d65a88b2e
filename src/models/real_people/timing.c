// When moves begin and end, and when the cells that they vacate open again.
//
// Optimise for speed.

#include "base/order.h"
#include "models/real_people/real_people.h"

static float speed_of(const GridSim *sim, const Move *move) {
  float *const *trait = sim->people.trait;
  float speed = trait[PARAM_SPEED][move->person];
  int slope = sim->grid->slope ? sim->grid->slope[move->to] : 0;
  if (slope == 0) return speed;
  int turn = turned(move->direction, -direction_of(slope - 1));
  bool climbs = turn > EAST && turn < WEST;
  float on_stair = trait[climbs ? PARAM_STAIR_UP : PARAM_STAIR_DOWN][move->person];
  return on_stair < speed ? on_stair : speed;
}

// Speed falls with the density ahead: that of the three cells beyond the one that is entered.
static float crowding_factor(const RealPeople *model, const Move *move) {
  int heading = move->direction == STAY ? direction_of(move->facing) : move->direction;
  int taken = 0;
  for (int turn = -1; turn <= 1; turn++) {
    Cell ahead = move->to + model->sim.grid->step[turned(heading, turn)];
    taken += model->open_at[ahead] >= model->deadline;
  }
  return 1 - (float)model->sim.params->value[PARAM_CROWDING] * (float)taken * (1.0F / 3);
}

// In cells.
static float length_of(const Grid *grid, const Move *move) {
  if (move->direction != STAY) return is_diagonal(move->direction) ? 1.41421356F : 1;
  Point from = grid_point(grid, move->from);
  Point to = grid_point(grid, move->to);
  int dx = to.x - from.x;
  int dy = to.y - from.y;
  return __builtin_sqrtf((float)(dx * dx + dy * dy));
}

// A move begins when the person is ready and the cell is open, which may be within the round.
static int earliest_start(const RealPeople *model, const Move *move) {
  int open_at = model->open_at[move->to];
  return max(max(model->sim.now, model->sim.people.ready_at[move->person]),
             open_at == OCCUPIED ? 0 : open_at);
}

// A door that is narrower than its cells stretches the whole headway, the step into it included.
static int gap_ticks(const RealPeople *model, Person person, Cell cell, float cell_seconds) {
  float gap = model->sim.people.trait[PARAM_TIME_GAP][person];
  if (model->narrowing) gap = model->narrowing[cell] * (gap + cell_seconds) - cell_seconds;
  return max(ticks_in(model, gap < 100 ? gap : 100), 0);
}

static void time_move(RealPeople *model, Move *move, int start) {
  GridSim *sim = &model->sim;
  Person person = move->person;
  float cell_seconds = (float)sim->params->value[PARAM_CELL_METRES] / speed_of(sim, move);
  float seconds = length_of(sim->grid, move) * cell_seconds / crowding_factor(model, move);
  bool squeezes = move->direction != STAY && sim->occupant[move->to] != NOBODY;
  if (squeezes) seconds += sim->people.trait[PARAM_TIME_GAP][person];
  move->ready_at = start + ticks_in(model, seconds);
  model->open_at[move->from] = start + gap_ticks(model, person, move->from, cell_seconds);
  if (sim->grid->flags[move->to] & CELL_EXIT) {
    model->open_at[move->to] = move->ready_at + gap_ticks(model, person, move->to, cell_seconds);
  }
  model->queued[person] -= model->held[person] > 0;
  model->held[person] = 0;
}

OUT_OF_LINE void time_moves(RealPeople *model) {
  GridSim *sim = &model->sim;
  Move *moves = sim->moves;
  int count = sim->move_count;
  // The starts come first, since timing one move changes what the next would see. Each is kept
  // in `ready_at` until the move is timed.
  for (int i = 0; i < count; i++) {
    moves[i].ready_at = earliest_start(model, &moves[i]);
    if (i > 0 && sim->people.partner[moves[i].person] == moves[i - 1].person) {
      moves[i].ready_at = moves[i - 1].ready_at = max(moves[i].ready_at, moves[i - 1].ready_at);
    }
  }
  for (int i = 0; i < count; i++) time_move(model, &moves[i], moves[i].ready_at);
  for (int i = 0; i < count; i++) {
    if (!(sim->grid->flags[moves[i].to] & CELL_EXIT)) model->open_at[moves[i].to] = OCCUPIED;
  }
}

bool has_anyone_advanced(RealPeople *model) {
  GridSim *sim = &model->sim;
  const People *people = &sim->people;
  bool anyone = false;
  for (Person person = 0; person < people->count; person++) {
    if (!sim_is_inside(sim, person) || !sim_has_way_out(sim, person)) continue;
    Distance distance = aim_field(sim, model->aim[person])[people->cell[person]];
    // Someone who has yet to start is a timer that is still running.
    anyone |= distance < people->best[person] || !has_started(model, person);
    people->best[person] = min(people->best[person], distance);
  }
  return anyone;
}
