#include "sim/choose/swarm.h"

#include <math.h>
#include <string.h>

// A breadth-first flood, in which every move counts 1.
static void count_moves_to_exit(const Grid *grid, double *base, Cell *queue) {
  int count = 0;
  for (Cell cell = 0; cell < grid->size; cell++) {
    base[cell] = grid->flags[cell] & CELL_EXIT ? 0 : INFINITY;
    if (grid->flags[cell] & CELL_EXIT) queue[count++] = cell;
  }
  for (int i = 0; i < count; i++) {
    for (int direction = 0; direction < DIRECTION_COUNT; direction++) {
      Cell next = queue[i] + grid->step[direction];
      if (base[next] < INFINITY || !grid_can_move(grid, queue[i], direction)) continue;
      base[next] = base[queue[i]] + 1;
      queue[count++] = next;
    }
  }
}

static void list_tie_winners(Swarm *swarm) {
  for (unsigned sides = 1; sides < 1 << FACING_COUNT; sides++) {
    for (int draw = 0, side = 0; draw < TIE_DRAWS; side = (side + 1) % FACING_COUNT) {
      if (sides >> side & 1) swarm->tie_winners[sides][draw++] = (uint8_t)side;
    }
  }
}

Swarm *swarm_prepare(const Sim *sim, Arena *arena) {
  int people = sim->people.count;
  Swarm *swarm = ARENA_ARRAY(arena, Swarm, 1);
  if (!swarm) return NULL;
  swarm->x = ARENA_ARRAY(arena, double, people);
  swarm->y = ARENA_ARRAY(arena, double, people);
  swarm->cells_per_step = ARENA_ARRAY(arena, double, people);
  swarm->costed = ARENA_ARRAY(arena, Cell, people);
  swarm->base = ARENA_ARRAY(arena, double, sim->grid->size);
  swarm->cost = ARENA_ARRAY(arena, double, sim->grid->size);
  if (arena->failed) return NULL;
  count_moves_to_exit(sim->grid, swarm->base, sim->world->flood.queues[0]);
  memcpy(swarm->cost, swarm->base, sizeof(double) * sim->grid->size);
  list_tie_winners(swarm);
  return swarm;
}

void swarm_place(Sim *sim, Person person, double cells_per_step) {
  Point point = grid_point(sim->grid, sim->people.cell[person]);
  sim->swarm->x[person] = point.x;
  sim->swarm->y[person] = point.y;
  sim->swarm->cells_per_step[person] = cells_per_step;
}

static void clear_costs(Swarm *swarm, const Grid *grid) {
  double *cost = swarm->cost;
  const double *base = swarm->base;
  int stride = grid->stride;
  // On a crowded map, one sweep is quicker than a visit to each person.
  if (grid->size < 16 * swarm->costed_count) {
    memcpy(cost, base, sizeof(double) * grid->size);
    return;
  }
  for (int i = 0; i < swarm->costed_count; i++) {
    Cell cell = swarm->costed[i];
    memcpy(cost + cell - 1, base + cell - 1, 3 * sizeof(double));
    cost[cell - stride] = base[cell - stride];
    cost[cell + stride] = base[cell + stride];
  }
}

// The published figures rest on adding one person at a time, in doubles: sums that are equal on
// paper are compared, and their rounding decides.
void swarm_update_costs(Sim *sim) {
  Swarm *swarm = sim->swarm;
  clear_costs(swarm, sim->grid);
  double weight = sim->params->value[PARAM_PERSON_WEIGHT];
  double spacing = param_on(sim->params, PARAM_SPACING) ? weight / 10 : 0;
  int stride = sim->grid->stride;
  Roster walkers = sim->walkers;
  for (int i = 0; i < walkers.count; i++) {
    Cell cell = swarm->costed[i] = sim->people.cell[walkers.ids[i]];
    double *cost = swarm->cost + cell;
    cost[0] += weight;
    cost[-1] += spacing;
    cost[1] += spacing;
    cost[-stride] += spacing;
    cost[stride] += spacing;
  }
  swarm->costed_count = walkers.count;
}

// Costs are never negative, so they order as their bits do, and integers compare with no branch.
static inline int64_t cost_bits(double cost) {
  int64_t bits = 0;
  memcpy(&bits, &cost, sizeof bits);
  return bits;
}

static inline Facing cheapest_side(const Swarm *swarm, Cell cell, int stride, int draw) {
  const double *cost = swarm->cost + cell;
  int64_t costs[] = {cost_bits(cost[stride]), cost_bits(cost[1]), cost_bits(cost[-stride]),
                     cost_bits(cost[-1])};
  int64_t cheapest = costs[0];
  for (int side = 1; side < FACING_COUNT; side++) {
    cheapest = costs[side] < cheapest ? costs[side] : cheapest;
  }
  unsigned ties = 0;
  for (int side = 0; side < FACING_COUNT; side++)
    ties |= (unsigned)(costs[side] == cheapest) << side;
  return swarm->tie_winners[ties][draw];
}

// Whether someone goes or waits is a toss-up, so those who go are listed first, with no branch.
static Roster list_goers(Sim *restrict sim, Roster walkers) {
  const Swarm *swarm = sim->swarm;
  const Grid *grid = sim->grid;
  bool waits = param_on(sim->params, PARAM_WAIT);
  double margin = waits ? sim->params->value[PARAM_PERSON_WEIGHT] / 2 : -INFINITY;
  Roster goers = {sim->scratch, 0};
  for (int i = 0; i < walkers.count; i++) {
    Person person = goers.ids[goers.count] = walkers.ids[i];
    Cell cell = sim->people.cell[person];
    Facing side = cheapest_side(swarm, cell, grid->stride, random_below(&sim->random, TIE_DRAWS));
    int direction = sim->directions[goers.count] = (uint8_t)direction_of(side);
    goers.count += swarm->cost[cell + grid->step[direction]] < swarm->cost[cell] - margin;
  }
  return goers;
}

OUT_OF_LINE void swarm_walk(Sim *restrict sim, Roster walkers) {
  swarm_update_costs(sim);
  const Swarm *swarm = sim->swarm;
  const Grid *grid = sim->grid;
  Roster goers = list_goers(sim, walkers);
  for (int i = 0; i < goers.count; i++) {
    Person person = goers.ids[i];
    Cell cell = sim->people.cell[person];
    int direction = sim->directions[i];
    Facing side = direction / 2;
    double x = swarm->x[person];
    double y = swarm->y[person];
    double dx = floor(x + 0.5) + DIRECTION_OFFSETS[direction].x - x;
    double dy = floor(y + 0.5) + DIRECTION_OFFSETS[direction].y - y;
    double share = swarm->cells_per_step[person] / sqrt(dx * dx + dy * dy);
    x += dx * share;
    y += dy * share;
    Cell to = grid_cell(grid, (Point){(int)floor(x + 0.5), (int)floor(y + 0.5)});
    if (grid->flags[to] & CELL_WALL) continue; // only rounding takes a full step that far
    swarm->x[person] = x;
    swarm->y[person] = y;
    sim->people.facing[person] = (uint8_t)side;
    sim->moves[sim->move_count] = (Move){person, cell, to, .facing = side, .direction = direction};
    sim->move_count += to != cell;
  }
}
