// The choose stage. A move costs what it adds to the shortest way. Nobody goes uphill, or into a
// cell that is not yet open.
//
// Optimise for speed, and unroll loops.

#include "base/order.h"
#include "models/cells/moves.h"
#include "models/cells/ring.h"
#include "models/real_people/real_people.h"

static const Ints MOVE_LENGTHS = {DIAGONAL, STRAIGHT, DIAGONAL, STRAIGHT};

// A mask of the moves that can be made now.
KERNEL Ring open_moves(const RealPeople *model, Cell cell, const Distance *field) {
  const GridSim *sim = &model->sim;
  Ring distances = ring_at(field + cell, sim->grid->stride);
  Ring open_at = ring_at(model->open_at + cell, sim->grid->stride);
  Ring open;
  for (int half = 0; half < 2; half++) {
    open.half[half] = lanes_of(sim->grid->moves[cell], half) &
                      (distances.half[half] <= field[cell]) &
                      (open_at.half[half] < model->deadline);
  }
  return open;
}

KERNEL bool has_any(Ring mask) { return ints_count(mask.half[0] | mask.half[1]) > 0; }

static void choose_step(RealPeople *model, Person person, const Distance *field) {
  GridSim *sim = &model->sim;
  Cell cell = sim->people.cell[person];
  Ring open = open_moves(model, cell, field);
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
KERNEL void count_waiting(RealPeople *model, Person person, bool is_idle) {
  enum { ROUNDS_BETWEEN_PUSHES = 3 };
  model->is_idle[person] = is_idle;
  int held = model->held[person] = is_idle ? 0 : model->held[person] + 1;
  model->queued[person] += !is_idle;
  model->pushing.ids[model->pushing.count] = person;
  model->pushing.count += (held > 0) & (held % ROUNDS_BETWEEN_PUSHES == 0);
}

// Whoever is cut off from their aim makes for the nearest exit.
static void walk_to(RealPeople *model, Person person, FieldSource aim, const Distance *field,
                    bool is_idle) {
  if (field[model->sim.people.cell[person]] == UNREACHABLE) {
    aim = NEAREST_EXIT_AIM;
    field = model->sim.world->exit_field;
    model->keeps_exit[person] = false;
  }
  set_aim(model, person, aim);
  count_waiting(model, person, is_idle);
  choose_step(model, person, field);
}

static bool could_go_alone(const RealPeople *model, Person child, const Distance *field) {
  Cell cell = model->sim.people.cell[child];
  Ring open = open_moves(model, cell, field);
  Ring distances = ring_at(field + cell, model->sim.grid->stride);
  for (int half = 0; half < 2; half++)
    open.half[half] &= distances.half[half] < field[cell] - STRAIGHT / 2;
  return has_any(open);
}

static void choose_for_pair(RealPeople *model, const Formation *formation, Person lead,
                            const Distance *field) {
  GridSim *sim = &model->sim;
  const Group *group = formation->group;
  Person partner = sim->people.partner[lead];
  Distance distances[] = {field[sim->people.cell[lead]], field[sim->people.cell[partner]]};
  Distance nearer = min(distances[0], distances[1]);
  Distance farther = max(distances[0], distances[1]);
  // The edge of a closed area may run between them.
  if (farther == UNREACHABLE || farther - nearer > DIAGONAL) {
    split_pair_briefly(model, lead);
    return;
  }
  bool waits = nearer <= formation->children_limit;
  set_aim(model, lead, group->children_aim);
  set_aim(model, partner, group->children_aim);
  count_waiting(model, lead, waits || farther <= formation->standing_within);
  count_waiting(model, partner, waits || farther <= formation->standing_within);
  if (waits && farther > formation->radius && nearer <= formation->radius)
    split_pair_briefly(model, lead);
  if (waits || choose_pair_move(model, lead, field)) return;
  // A gap past a closed cell or between two corners is not marked as narrow. Near a waiting teacher
  // a pair never counts as held up, so it would stand there, in front of those whom she waits for.
  bool has_gaps = sim->closings > 0 || sim->params->value[PARAM_SQUEEZE] != 0;
  bool stops_class = has_gaps && farther > formation->radius &&
                     farther <= formation->standing_within &&
                     sim->now - sim->people.ready_at[lead] >= ticks_in(model, 2);
  if (!stops_class && !is_held_for(model, lead, 2)) return;
  if (could_go_alone(model, lead, field) || could_go_alone(model, partner, field))
    split_pair_briefly(model, lead);
}

static void choose_for_class(RealPeople *model, const Formation *formation) {
  GridSim *sim = &model->sim;
  const Group *group = formation->group;
  Person leader = group->leader;
  if (leader != NOBODY && sim->people.ready_at[leader] < model->deadline) {
    const Distance *field = sim_field(sim, group->leader_aim);
    if (formation->leader_waits || field[sim->people.cell[leader]] == 0) {
      count_waiting(model, leader, true);
    } else {
      walk_to(model, leader, group->leader_aim, field, false);
    }
  }
  if (group->due_singles.count + group->due_pairs.count == 0) return;
  const Distance *field = sim_field(sim, group->children_aim);
  for (int i = 0; i < group->due_singles.count; i++) {
    Person child = group->due_singles.ids[i];
    Distance distance = field[sim->people.cell[child]];
    if (leaves_alone(model, child)) {
      walk_to(model, child, NEAREST_EXIT_AIM, sim->world->exit_field, false);
    } else if (distance <= formation->children_limit) {
      count_waiting(model, child, true);
    } else {
      walk_to(model, child, group->children_aim, field, distance <= formation->standing_within);
    }
  }
  for (int i = 0; i < group->due_pairs.count; i++)
    choose_for_pair(model, formation, group->due_pairs.ids[i], field);
}

void choose_moves(RealPeople *model) {
  GridSim *sim = &model->sim;
  sim->move_count = model->pushing.count = 0;
  grid_mirror(sim->grid, model->open_at);
  for (int i = 0; i < model->due_walkers.count; i++) {
    Person person = model->due_walkers.ids[i];
    walk_to(model, person, model->aim[person], aim_field(sim, model->aim[person]), false);
  }
  for (int i = 0; i < sim->group_count; i++) choose_for_class(model, &model->formations[i]);
}
