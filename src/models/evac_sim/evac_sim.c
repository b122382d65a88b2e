// Evac Sim's people (Downes and Smith 2020). They stand anywhere in a cell, any number share one,
// and each walks towards the cheapest cell beside their own.
//
// Optimise for speed, and unroll loops.

#include "models/cells/contest.h"
#include "models/cells/moves.h"

#include <math.h>
#include <string.h>

// Twelve is a multiple of every size that a tie can have.
enum { TIE_DRAWS = 12 };

typedef struct EvacSim {
  GridSim sim;
  double *x, *y, *cells_per_step; // by person
  double *base, *cost;            // by cell, without and with the people; infinite in walls
  Cell *costed;                   // the cells that people stood on when `cost` was worked out
  int costed_count;
  Person *movers;                                    // those who walk in this step
  uint8_t *directions;                               // of each of those
  uint8_t tie_winners[1 << FACING_COUNT][TIE_DRAWS]; // by the set of sides that tie
} EvacSim;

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

static void list_tie_winners(EvacSim *model) {
  for (unsigned sides = 1; sides < 1 << FACING_COUNT; sides++) {
    for (int draw = 0, side = 0; draw < TIE_DRAWS; side = (side + 1) % FACING_COUNT) {
      if (sides >> side & 1) model->tie_winners[sides][draw++] = (uint8_t)side;
    }
  }
}

static void *create(const Scenario *scenario, const World *world, Events *events, Arena *arena) {
  EvacSim *model = ARENA_ARRAY(arena, EvacSim, 1);
  if (!model) return NULL;
  const Grid *grid = &world->grid;
  int people = scenario->people;
  grid_sim_init(&model->sim, scenario, world, events, arena);
  model->x = ARENA_ARRAY(arena, double, people);
  model->y = ARENA_ARRAY(arena, double, people);
  model->cells_per_step = ARENA_ARRAY(arena, double, people);
  model->costed = ARENA_ARRAY(arena, Cell, people);
  model->movers = ARENA_ARRAY(arena, Person, people);
  model->directions = ARENA_ARRAY(arena, uint8_t, people);
  model->base = ARENA_ARRAY(arena, double, grid->size);
  model->cost = ARENA_ARRAY(arena, double, grid->size);
  Arena scratch = {0};
  Cell *queue = arena_reserve(&scratch, (size_t)grid->open_cells, sizeof(Cell));
  arena->failed |= scratch.failed;
  if (!arena->failed) {
    count_moves_to_exit(grid, model->base, queue);
    memcpy(model->cost, model->base, sizeof(double) * grid->size);
    list_tie_winners(model);
  }
  arena_free(&scratch);
  return model;
}

// In the middle of their cell.
static void place(GridSim *sim, Person person, const Crowd *crowd, const double *traits) {
  (void)crowd;
  EvacSim *model = (EvacSim *)sim;
  Point point = grid_point(sim->grid, sim->people.cell[person]);
  model->x[person] = point.x;
  model->y[person] = point.y;
  model->cells_per_step[person] = traits[PARAM_CELLS_PER_STEP];
}

static void reset(void *state, uint64_t seed) { grid_sim_reset(state, seed, place); }

static void clear_costs(EvacSim *model, const Grid *grid) {
  double *cost = model->cost;
  const double *base = model->base;
  int stride = grid->stride;
  // On a crowded map, one sweep is quicker than a visit to each person.
  if (grid->size < 16 * model->costed_count) {
    memcpy(cost, base, sizeof(double) * grid->size);
    return;
  }
  for (int i = 0; i < model->costed_count; i++) {
    Cell cell = model->costed[i];
    memcpy(cost + cell - 1, base + cell - 1, 3 * sizeof(double));
    cost[cell - stride] = base[cell - stride];
    cost[cell + stride] = base[cell + stride];
  }
}

// The published figures rest on adding one person at a time, in doubles: sums that are equal on
// paper are compared, and their rounding decides.
static void update_costs(EvacSim *model) {
  GridSim *sim = &model->sim;
  clear_costs(model, sim->grid);
  double weight = sim->params->value[PARAM_PERSON_WEIGHT];
  double spacing = param_on(sim->params, PARAM_SPACING) ? weight / 10 : 0;
  int stride = sim->grid->stride;
  Roster walkers = sim->walkers;
  for (int i = 0; i < walkers.count; i++) {
    Cell cell = model->costed[i] = sim->people.cell[walkers.ids[i]];
    double *cost = model->cost + cell;
    cost[0] += weight;
    cost[-1] += spacing;
    cost[1] += spacing;
    cost[-stride] += spacing;
    cost[stride] += spacing;
  }
  model->costed_count = walkers.count;
}

// Costs are never negative, so they order as their bits do, and integers compare with no branch.
static inline int64_t cost_bits(double cost) {
  int64_t bits = 0;
  memcpy(&bits, &cost, sizeof bits);
  return bits;
}

static inline Facing cheapest_side(const EvacSim *model, Cell cell, int stride, int draw) {
  const double *cost = model->cost + cell;
  int64_t costs[] = {cost_bits(cost[stride]), cost_bits(cost[1]), cost_bits(cost[-stride]),
                     cost_bits(cost[-1])};
  int64_t cheapest = costs[0];
  for (int side = 1; side < FACING_COUNT; side++) {
    cheapest = costs[side] < cheapest ? costs[side] : cheapest;
  }
  unsigned ties = 0;
  for (int side = 0; side < FACING_COUNT; side++)
    ties |= (unsigned)(costs[side] == cheapest) << side;
  return model->tie_winners[ties][draw];
}

// Whether someone goes or waits is a toss-up, so those who go are listed first, with no branch.
static Roster list_movers(EvacSim *restrict model, Roster walkers) {
  GridSim *sim = &model->sim;
  const Grid *grid = sim->grid;
  bool waits = param_on(sim->params, PARAM_WAIT);
  double margin = waits ? sim->params->value[PARAM_PERSON_WEIGHT] / 2 : -INFINITY;
  Roster movers = {model->movers, 0};
  for (int i = 0; i < walkers.count; i++) {
    Person person = movers.ids[movers.count] = walkers.ids[i];
    Cell cell = sim->people.cell[person];
    Facing side = cheapest_side(model, cell, grid->stride, random_below(&sim->random, TIE_DRAWS));
    int direction = model->directions[movers.count] = (uint8_t)direction_of(side);
    movers.count += model->cost[cell + grid->step[direction]] < model->cost[cell] - margin;
  }
  return movers;
}

// Moves them on, and lists those who change cell.
static OUT_OF_LINE void walk(EvacSim *restrict model, Roster walkers) {
  GridSim *sim = &model->sim;
  update_costs(model);
  const Grid *grid = sim->grid;
  Roster movers = list_movers(model, walkers);
  for (int i = 0; i < movers.count; i++) {
    Person person = movers.ids[i];
    Cell cell = sim->people.cell[person];
    int direction = model->directions[i];
    Facing side = direction / 2;
    double x = model->x[person];
    double y = model->y[person];
    double dx = floor(x + 0.5) + DIRECTION_OFFSETS[direction].x - x;
    double dy = floor(y + 0.5) + DIRECTION_OFFSETS[direction].y - y;
    double share = model->cells_per_step[person] / sqrt(dx * dx + dy * dy);
    x += dx * share;
    y += dy * share;
    Cell to = grid_cell(grid, (Point){(int)floor(x + 0.5), (int)floor(y + 0.5)});
    if (grid->flags[to] & CELL_WALL) continue; // only rounding takes a full step that far
    model->x[person] = x;
    model->y[person] = y;
    sim->people.facing[person] = (uint8_t)side;
    sim->moves[sim->move_count] = (Move){person, cell, to, .facing = side, .direction = direction};
    sim->move_count += to != cell;
  }
}

static void step(void *state) {
  GridSim *sim = state;
  sim->now = sim_end_of_step(sim);
  sim->move_count = 0;
  walk(state, sim->walkers);
  apply_moves(sim);
  if (grid_sim_end_step(sim) && came_nearer(&sim->people, sim->walkers, sim->world->exit_field))
    sim->events->last_progress_step = sim->step;
}

// Rounding to a float must not carry someone over the border of their cell.
static float within_cell(double position, float centre) {
  return fminf((float)position, nextafterf(centre + 0.5F, 0));
}

static void bodies(const void *state, Bodies *listed) {
  const EvacSim *model = state;
  grid_sim_bodies(&model->sim, listed);
  for (int i = 0; i < listed->count; i++) {
    listed->x[i] = within_cell(model->x[listed->id[i]], listed->x[i]);
    listed->y[i] = within_cell(model->y[listed->id[i]], listed->y[i]);
  }
}

static void copy_costs(void *state, int group, float *values) {
  (void)group;
  EvacSim *model = state;
  const Grid *grid = model->sim.grid;
  update_costs(model);
  FOR_EACH_POINT (point, grid_area(grid)) *values++ = (float)model->cost[grid_cell(grid, point)];
}

static bool is_chosen(const Params *params) { return param_is(params, PARAM_CHOICE, "cheapest"); }

static Features features(const Params *params) {
  // The clock of speeds has no rule of choice, so the two together are refused for that.
  bool has_speeds = param_is(params, PARAM_CLOCK, "speeds");
  return FEATURE_COST_FIELD | FEATURE_NOMINAL_TIME | (has_speeds ? 0 : FEATURE_RULE_OF_CHOICE);
}

static const ModelMeasure *const MEASURES[] = {&CONFLICTS, NULL};

const Model EVAC_SIM = {
    .is_chosen = is_chosen,
    .features = features,
    .create = create,
    .reset = reset,
    .step = step,
    .bodies = bodies,
    .field = copy_costs,
    .measures = MEASURES,
};
