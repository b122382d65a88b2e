// The move stage: people change cells, and those who reach a way out are taken off the rosters.
//
// Optimise for speed.

#include "models/cells/moves.h"

#include <assert.h>

static void drop_departed(const GridSim *sim, Roster *roster) {
  const bool *is_out = sim->people.is_out;
  Roster kept = {roster->ids, 0};
  for (int i = 0, count = roster->count; i < count; i++) {
    Person person = kept.ids[kept.count] = kept.ids[i];
    kept.count += !is_out[person];
  }
  *roster = kept;
}

// A partner who is left behind is single, and keeps their ready time.
static void count_out(GridSim *sim, Person person) {
  People *people = &sim->people;
  assert(sim->events->departure_count < people->count);
  people->is_out[person] = true;
  int exit = sim->first_world->nearest_exit[people->cell[person]];
  int tick = sim->now - sim->step * TICKS_PER_STEP;
  events_add_departure(sim->events, (Departure){person, exit, sim->step, tick});
  let_go(people, person);
  if (people->kind[person] == KIND_LEADER) sim->groups[people->group[person]].leader = NOBODY;
}

static void remove_if_at_exit(GridSim *sim, Person person) {
  Cell cell = sim->people.cell[person];
  if (sim_is_inside(sim, person)) count_out(sim, person);
  if (!(sim->grid->flags[cell] & CELL_EXIT)) return;
  sim->occupant[cell] = NOBODY;
  Roster *leavers = &sim->events->leavers;
  leavers->ids[leavers->count++] = person;
}

static void take_out(GridSim *sim, Roster arrivals) {
  const Events *events = sim->events;
  int first = events->departure_count;
  for (int i = 0; i < arrivals.count; i++) remove_if_at_exit(sim, arrivals.ids[i]);
  // Moves come roster by roster, so each roster that has lost someone is swept once.
  for (int i = first; i < events->departure_count; i++) {
    int group = sim->people.group[events->departures[i].person];
    if (i > first && group == sim->people.group[events->departures[i - 1].person]) continue;
    drop_departed(sim, group == NO_GROUP ? &sim->walkers : &sim->groups[group].children);
  }
}

static Position position_of(const Grid *grid, Cell cell) {
  Point point = grid_point(grid, cell);
  return (Position){(float)point.x, (float)point.y};
}

static OUT_OF_LINE void report_move(const GridSim *sim, const Move *move) {
  const Grid *grid = sim->grid;
  // A step from one floor to another is told as the step that it is, not as a jump across the map.
  bool may_change_floor = grid->leads_to && move->direction != STAY;
  Cell end = may_change_floor ? move->from + grid->step[move->direction] : move->to;
  MoveEvent event = {move->person, position_of(grid, move->from), position_of(grid, end), sim->now,
                     .leaves = !sim_is_inside(sim, move->person)};
  sim->events->on_move(sim->events->listener, event);
}

static void report_moves(const GridSim *sim) {
  const uint8_t *is_watched = sim->events->is_watched;
  const Move *moves = sim->moves;
  for (int i = 0, count = sim->move_count; i < count; i++) {
    if (is_watched[moves[i].from]) report_move(sim, &moves[i]);
  }
}

void apply_moves(GridSim *sim) {
  People people = sim->people;
  Person *occupant = sim->occupant;
  const uint8_t *flags = sim->grid->flags;
  const Move *moves = sim->moves;
  int count = sim->move_count;
  assert(count <= people.count);

  Roster arrivals = {sim->arrivals, 0};
  for (int i = 0; i < count; i++) occupant[moves[i].from] = NOBODY;
  for (int i = 0; i < count; i++) {
    Move move = moves[i];
    assert(move.from == people.cell[move.person] && !(flags[move.to] & CELL_WALL));
    occupant[move.to] = move.person;
    people.cell[move.person] = move.to;
    people.facing[move.person] = move.facing;
    people.ready_at[move.person] = move.ready_at;
    arrivals.ids[arrivals.count] = move.person;
    arrivals.count += (flags[move.to] & (CELL_EXIT | CELL_DOORWAY)) != 0;
  }
  if (arrivals.count > 0) take_out(sim, arrivals);
  if (sim->events->on_move) report_moves(sim);
}
