// The choose stage: a loop for each kind of person. Those who walk alone pick one of nine cells.

#include "sim/choose/attraction.h"
#include "sim/choose/manoeuvres.h"
#include "sim/choose/swarm.h"
#include "sim/choose/walkers.h"
#include "sim/guide/groups.h"
#include "sim/moves.h"
#include "sim/stages.h"

static const Reach NINE_CELLS = {
    .by = {{FROM_L(SOUTH_WEST), FROM_L(SOUTH), FROM_L(SOUTH_EAST), 0},
           {FROM_L(WEST), STAYS, FROM_L(EAST), 0},
           {FROM_L(NORTH_WEST), FROM_L(NORTH), FROM_L(NORTH_EAST), 0}},
    .entries = {{1, 1, 1, 0}, {1, 1, 1, 0}, {1, 1, 1, 0}},
    .diagonal = {{1, 0, 1, 0}, {0, 0, 0, 0}, {1, 0, 1, 0}},
};

KERNEL int choose_direction(Sim *sim, Person person, const Distance *field, float cells_to_leader) {
  const Grid *grid = sim->grid;
  Cell cell = sim->people.cell[person];
  Block block = {.open = grid->moves[cell] | STAYS};
  for (int row = 0; row < BLOCK_ROWS; row++) {
    Cell left = cell + (row - 1) * grid->stride - 1;
    block.field[row] = ints_load(field + left);
    if (!sim->avoids_occupied) continue;
    block.vacant[row] = (Ints){vacancy(sim, left), vacancy(sim, left + 1), vacancy(sim, left + 2)};
  }
  Floats attraction[BLOCK_ROWS];
  attract(&block, &NINE_CELLS, temper_of(&sim->people, person, cells_to_leader), attraction);
  uint64_t bits = random_bits(&sim->random);
  Pick pick = draw_pick(attraction, BLOCK_ROWS, floats_of(1), bits, (Pick){1, 1});
  return direction_towards(pick.column - 1, pick.row - 1);
}

// Their moves take no time.
static void choose_for_adults(Sim *sim, Roster adults, const Distance *field) {
  for (int i = 0; i < adults.count; i++) {
    sim->directions[i] = (uint8_t)choose_direction(sim, adults.ids[i], field, 0);
  }
  sim->rules.propose(sim, adults, sim->directions);
}

static void choose_for_singles(Sim *sim, Roster children, const Distance *field,
                               const Distance *leader_field) {
  for (int i = 0; i < children.count; i++) {
    Person child = children.ids[i];
    float cells = cells_to_leader(leader_field, sim->people.cell[child]);
    int direction = choose_direction(sim, child, field, cells);
    Move *move = append_move(sim, child, sim->people.cell[child], direction);
    int duration = move_duration(sim, child, move->to, cells);
    move->ready_at = sim_timestep(sim) + (move->to == move->from ? 0 : duration);
  }
}

static void choose_for_group(Sim *sim, Group *group) {
  if (group->leader != NOBODY) {
    choose_for_adults(sim, (Roster){&group->leader, 1}, sim_field(sim, group->leader_aim));
  }
  if (group->children.count == 0) return;
  const Distance *field = sim_field(sim, group->children_aim);
  const Distance *leader_field = group_leader_field(sim, group);
  choose_for_singles(sim, group->due_singles, field, leader_field);
  choose_manoeuvres(sim, group->due_pairs, field, leader_field);
}

static void choose_for_walkers(Sim *sim, Roster walkers) {
  switch ((Choice)param_int(sim->params, PARAM_CHOICE)) {
  case CHOICE_ATTRACTION:
    choose_for_adults(sim, walkers, sim->world->static_field);
    break;
  case CHOICE_MIXTURE:
    choose_by_mixture(sim, walkers);
    break;
  case CHOICE_PREDICTION:
    choose_by_prediction(sim, walkers);
    break;
  case CHOICE_CHEAPEST:
    swarm_walk(sim, walkers);
    break;
  }
}

void choose_targets(Sim *sim) {
  sim->move_count = 0;
  choose_for_walkers(sim, sim->due_walkers);
  choose_for_outsiders(sim, sim->outsiders);
  for (int i = 0; i < sim->group_count; i++) choose_for_group(sim, &sim->groups[i]);
}
