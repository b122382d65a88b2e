// Optimise for speed.

#include "models/cells/pairs.h"

#include "base/order.h"
#include "models/cells/groups.h"

enum { SPLIT_NEAR_EXIT = 2 * STRAIGHT, NARROW_LOOKAHEAD = 2 };

// A single child's entry in `edges` has a bit for each side on which a possible partner
// stands, by Facing, and this one if the child may pair at all.
enum { SIDES = 0xF, MAY_PAIR = 0x10 };

void pairs_init(Pairs *pairs, const GridSim *sim, Arena *arena) {
  uint8_t *edges = ARENA_ARRAY(arena, uint8_t, sim->people.count + 1);
  pairs->singles = ARENA_ARRAY(arena, Person, sim->people.count);
  pairs->spots = ARENA_ARRAY(arena, int32_t, sim->people.count);
  if (edges) pairs->edges = edges - NOBODY;
}

static bool leads_into_narrow(const Grid *grid, const Distance *field, Cell cell, int steps) {
  if (grid->flags[cell] & CELL_NARROW) return true;
  for (int direction = 0; steps > 0 && direction < DIRECTION_COUNT; direction++) {
    if (is_downhill(grid, field, cell, direction) &&
        leads_into_narrow(grid, field, cell + grid->step[direction], steps - 1)) {
      return true;
    }
  }
  return false;
}

static bool must_walk_single(GridSim *sim, const Group *group, Cell cell) {
  if (!(sim->grid->flags[cell] & CELL_NEAR_NARROW)) return false;
  if (sim->grid->flags[cell] & CELL_NARROW) return true;
  const Distance *field = sim_field(sim, group->children_aim);
  return leads_into_narrow(sim->grid, field, cell, NARROW_LOOKAHEAD);
}

static Person beside(const GridSim *sim, Person child, int side) {
  return sim->occupant[sim->people.cell[child] + sim->grid->step[direction_of(side)]];
}

static int count_edges(const Pairs *pairs, Person child) {
  return __builtin_popcount(pairs->edges[child] & SIDES);
}

// Lists the singles who may pair, and joins those who share a side by an edge.
static Roster join_singles(GridSim *sim, const Pairs *pairs, Group *group,
                           const int *single_until) {
  const People *people = &sim->people;
  Roster singles = {pairs->singles, 0};
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    singles.ids[singles.count] = child;
    singles.count += people->partner[child] == NOBODY;
  }
  if (singles.count < 2) return (Roster){0};

  for (int i = 0; i < singles.count; i++) {
    Person child = singles.ids[i];
    if (single_until && single_until[child] > sim->now) continue;
    if (!must_walk_single(sim, group, people->cell[child])) pairs->edges[child] = MAY_PAIR;
  }
  for (int i = 0; i < singles.count; i++) {
    Person child = singles.ids[i];
    if (!pairs->edges[child]) continue;
    unsigned sides = 0;
    for (int side = 0; side < FACING_COUNT; side++) {
      bool is_open = sim->grid->moves[people->cell[child]] &
                     sim->grid->entries[people->cell[child]] & 1U << direction_of(side);
      sides |= (unsigned)(is_open & (pairs->edges[beside(sim, child, side)] != 0)) << side;
    }
    pairs->edges[child] |= sides;
  }
  return singles;
}

static void drop_busiest_edge(GridSim *sim, const Pairs *pairs, Person child) {
  // Ties go to the neighbour with the lowest x, then the lowest y.
  static const Facing TIE_ORDER[] = {FACING_WEST, FACING_SOUTH, FACING_NORTH, FACING_EAST};
  int busiest = 0;
  int most = 0;
  for (int i = 0; i < FACING_COUNT; i++) {
    int side = TIE_ORDER[i];
    int edges = pairs->edges[child] >> side & 1 ? count_edges(pairs, beside(sim, child, side)) : 0;
    if (edges <= most) continue;
    most = edges;
    busiest = side;
  }
  pairs->edges[child] &= ~(1U << busiest);
  pairs->edges[beside(sim, child, busiest)] &= ~(1U << (busiest + 2) % FACING_COUNT);
}

// While a child has several edges, the one with the most drops an edge; ties go to the lowest x,
// then the lowest y. Counts only fall, so one sweep in that order for each count does just that.
static void prune_edges(GridSim *sim, const Pairs *pairs, Roster singles) {
  const Grid *grid = sim->grid;
  int32_t *spots = pairs->spots;
  int count = 0;
  for (int i = 0; i < singles.count; i++) {
    if (count_edges(pairs, singles.ids[i]) < 2) continue;
    Point point = grid_point(grid, sim->people.cell[singles.ids[i]]);
    spots[count++] = point.x * grid->height + point.y;
  }
  if (count == 0) return;
  sort_ints(spots, count);
  for (int edges = FACING_COUNT; edges > 1; edges--) {
    for (int i = 0; i < count; i++) {
      Point point = {spots[i] / grid->height, spots[i] % grid->height};
      Person child = sim->occupant[grid_cell(grid, point)];
      if (count_edges(pairs, child) == edges) drop_busiest_edge(sim, pairs, child);
    }
  }
}

static void set_partner(People *people, Person child, Person partner, Pairing pairing) {
  people->partner[child] = partner;
  if (pairing.makes_ready) people->ready_at[child] = 0;
}

static void form_pairs(GridSim *sim, const Pairs *pairs, Group *group, Pairing pairing) {
  People *people = &sim->people;
  Roster singles = join_singles(sim, pairs, group, pairing.single_until);
  prune_edges(sim, pairs, singles);
  for (int i = 0; i < singles.count; i++) {
    Person child = singles.ids[i];
    unsigned sides = pairs->edges[child] & SIDES;
    pairs->edges[child] = 0;
    if (!sides) continue;
    int side = __builtin_ctz(sides);
    Person partner = beside(sim, child, side);
    pairs->edges[partner] = 0;
    set_partner(people, child, partner, pairing);
    set_partner(people, partner, child, pairing);
    int facing = (side + 1 + 2 * random_below(&sim->random, 2)) % FACING_COUNT;
    people->facing[child] = people->facing[partner] = (uint8_t)facing;
  }
}

static void split_pairs(GridSim *sim, Group *group, Pairing pairing) {
  People *people = &sim->people;
  const Distance *to_exit = group_exit_field(sim, group);
  Distance split_within = goal_is_exit(group_goal(group)) ? SPLIT_NEAR_EXIT : -1;
  if (pairing.all_let_go) split_within = UNREACHABLE;
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    Cell cell = people->cell[child];
    bool is_clear = to_exit[cell] > split_within && !(sim->grid->flags[cell] & CELL_NEAR_NARROW);
    if (is_clear || people->partner[child] == NOBODY) continue;
    if (to_exit[cell] > split_within && !must_walk_single(sim, group, cell)) continue;
    set_partner(people, people->partner[child], NOBODY, pairing);
    set_partner(people, child, NOBODY, pairing);
  }
}

void update_pairs(GridSim *sim, const Pairs *pairs, Group *group, Pairing pairing) {
  if (!param_on(sim->params, PARAM_PAIRS)) return;
  if (!pairing.all_let_go) form_pairs(sim, pairs, group, pairing);
  split_pairs(sim, group, pairing);
}
