// The choose stage. A move costs what it adds to the shortest way. Nobody goes uphill, or into a
// cell that is not yet open.

#include "base/order.h"
#include "sim/choose/ring.h"
#include "sim/moves.h"
#include "sim/paced/pace.h"

static const Ints MOVE_LENGTHS = {DIAGONAL, STRAIGHT, DIAGONAL, STRAIGHT};

// A mask of the moves that can be made now.
KERNEL Ring open_moves(const Sim *sim, Cell cell, const Distance *field) {
  Ring distances = ring_at(field + cell, sim->grid->stride);
  Ring open_at = ring_at(sim->pace->open_at + cell, sim->grid->stride);
  Ring open;
  for (int half = 0; half < 2; half++) {
    open.half[half] = lanes_of(sim->grid->moves[cell], half) &
                      (distances.half[half] <= field[cell]) &
                      (open_at.half[half] < sim->pace->deadline);
  }
  return open;
}

KERNEL bool has_any(Ring mask) { return ints_count(mask.half[0] | mask.half[1]) > 0; }

static void choose_step(Sim *sim, Person person, const Distance *field) {
  Cell cell = sim->people.cell[person];
  Ring open = open_moves(sim, cell, field);
  if (!has_any(open)) return;
  Ring costs = ring_at(field + cell, sim->grid->stride);
  Floats factors[2];
  for (int half = 0; half < 2; half++) {
    costs.half[half] = ((costs.half[half] - field[cell]) & open.half[half]) + MOVE_LENGTHS;
    factors[half] = floats_where(open.half[half], floats_of(1));
  }
  float k_s = sim->people.trait[PARAM_KS][person];
  Weights weights = weigh_ring(costs, STAYING_COST, factors, k_s);
  int direction = draw_direction(weights, random_bits(&sim->random) >> 32);
  Cell next = grid_next(sim->grid, cell, direction);
  if (direction == STAY || is_wrong_exit(sim->grid, field, cell, next, move_length(direction)))
    return;
  append_move(sim, person, cell, direction)->to = next;
}

// Counts a round against someone who wants to move. Moving takes it back.
KERNEL void note_wish(Sim *sim, Person person, bool is_idle) {
  enum { ROUNDS_BETWEEN_PUSHES = 3 };
  Pace *pace = sim->pace;
  pace->is_idle[person] = is_idle;
  int held = pace->held[person] = is_idle ? 0 : pace->held[person] + 1;
  pace->queued[person] += !is_idle;
  pace->pushing.ids[pace->pushing.count] = person;
  pace->pushing.count += (held > 0) & (held % ROUNDS_BETWEEN_PUSHES == 0);
}

// Whoever is cut off from their aim makes for the nearest exit.
static void walk_to(Sim *sim, Person person, FieldSource aim, const Distance *field, bool is_idle) {
  if (field[sim->people.cell[person]] == UNREACHABLE) {
    aim = NEAREST_EXIT_AIM;
    field = sim->world->exit_field;
    sim->pace->keeps_exit[person] = false;
  }
  set_aim(sim, person, aim);
  note_wish(sim, person, is_idle);
  choose_step(sim, person, field);
}

static bool could_go_alone(const Sim *sim, Person child, const Distance *field) {
  Cell cell = sim->people.cell[child];
  Ring open = open_moves(sim, cell, field);
  Ring distances = ring_at(field + cell, sim->grid->stride);
  for (int half = 0; half < 2; half++)
    open.half[half] &= distances.half[half] < field[cell] - STRAIGHT / 2;
  return has_any(open);
}

static void choose_for_pair(Sim *sim, const Group *group, Person lead, const Distance *field) {
  Person partner = sim->people.partner[lead];
  Distance distances[] = {field[sim->people.cell[lead]], field[sim->people.cell[partner]]};
  Distance nearer = least(distances[0], distances[1]);
  Distance farther = greatest(distances[0], distances[1]);
  // The edge of a closed area may run between them.
  if (farther == UNREACHABLE || farther - nearer > DIAGONAL) {
    part_for_a_while(sim, lead);
    return;
  }
  bool waits = nearer <= group->children_limit;
  set_aim(sim, lead, group->children_aim);
  set_aim(sim, partner, group->children_aim);
  note_wish(sim, lead, waits || farther <= group->standing_within);
  note_wish(sim, partner, waits || farther <= group->standing_within);
  if (waits && farther > group->radius && nearer <= group->radius) part_for_a_while(sim, lead);
  if (waits || paced_choose_for_pair(sim, lead, field) || !is_held_for(sim->pace, lead, 2)) return;
  if (could_go_alone(sim, lead, field) || could_go_alone(sim, partner, field))
    part_for_a_while(sim, lead);
}

static void choose_for_group(Sim *sim, const Group *group) {
  Person leader = group->leader;
  if (leader != NOBODY && sim->people.ready_at[leader] < sim->pace->deadline) {
    const Distance *field = sim_field(sim, group->leader_aim);
    if (group->leader_waits || field[sim->people.cell[leader]] == 0) {
      note_wish(sim, leader, true);
    } else {
      walk_to(sim, leader, group->leader_aim, field, false);
    }
  }
  if (group->due_singles.count + group->due_pairs.count == 0) return;
  const Distance *field = sim_field(sim, group->children_aim);
  for (int i = 0; i < group->due_singles.count; i++) {
    Person child = group->due_singles.ids[i];
    Distance distance = field[sim->people.cell[child]];
    if (leaves_alone(sim->pace, child)) {
      walk_to(sim, child, NEAREST_EXIT_AIM, sim->world->exit_field, false);
    } else if (distance <= group->children_limit) {
      note_wish(sim, child, true);
    } else {
      walk_to(sim, child, group->children_aim, field, distance <= group->standing_within);
    }
  }
  for (int i = 0; i < group->due_pairs.count; i++)
    choose_for_pair(sim, group, group->due_pairs.ids[i], field);
}

void paced_choose(Sim *sim) {
  Pace *pace = sim->pace;
  sim->move_count = pace->pushing.count = 0;
  grid_mirror(sim->grid, pace->open_at);
  for (int i = 0; i < sim->due_walkers.count; i++) {
    Person person = sim->due_walkers.ids[i];
    walk_to(sim, person, pace->aim[person], aim_field(sim, pace->aim[person]), false);
  }
  for (int i = 0; i < sim->group_count; i++) choose_for_group(sim, &sim->groups[i]);
}
