// The choose stage: a loop for each kind of person. Those who walk alone pick one of nine cells.
//
// Optimise for speed, and unroll loops.

#include "models/cells/moves.h"
#include "models/floor_field/attraction.h"
#include "models/floor_field/manoeuvres.h"

static const Targets NINE_CELLS = {
    .by = {{FROM_L(SOUTH_WEST), FROM_L(SOUTH), FROM_L(SOUTH_EAST), 0},
           {FROM_L(WEST), STAYS, FROM_L(EAST), 0},
           {FROM_L(NORTH_WEST), FROM_L(NORTH), FROM_L(NORTH_EAST), 0}},
    .entries = {{1, 1, 1, 0}, {1, 1, 1, 0}, {1, 1, 1, 0}},
    .diagonal = {{1, 0, 1, 0}, {0, 0, 0, 0}, {1, 0, 1, 0}},
};

OUT_OF_LINE Shares vacant_shares(Block block, const Targets *targets, Sensitivities sensitivities,
                                 int open) {
  Ints mask[BLOCK_ROWS];
  for (int row = 0; row < BLOCK_ROWS; row++)
    mask[row] = ((targets->by[row] & open) != 0) & block.vacant[row];
  Shares shares;
  normalised_weights(&block, targets, sensitivities, sensitivities.k_o, mask, shares.rows);
  return shares;
}

KERNEL int choose_direction(FloorField *model, Person person, const Distance *field,
                            float cells_to_leader) {
  GridSim *sim = &model->sim;
  const Grid *grid = sim->grid;
  Cell cell = sim->people.cell[person];
  Block block = {.open = grid->moves[cell] | STAYS};
  for (int row = 0; row < BLOCK_ROWS; row++) {
    Cell left = cell + (row - 1) * grid->stride - 1;
    block.field[row] = ints_load(field + left);
    if (!model->avoids_occupied) continue;
    block.vacant[row] =
        (Ints){vacancy(model, left), vacancy(model, left + 1), vacancy(model, left + 2)};
  }
  Floats attraction[BLOCK_ROWS];
  compute_attraction(&block, &NINE_CELLS, sensitivities_of(&sim->people, person, cells_to_leader),
                     attraction);
  uint64_t bits = random_bits(&sim->random);
  Pick pick = draw_pick(attraction, BLOCK_ROWS, floats_of(1), bits, (Pick){1, 1});
  return direction_towards(pick.column - 1, pick.row - 1);
}

// Their moves take no time.
static void choose_for_adults(FloorField *model, Roster adults, const Distance *field) {
  for (int i = 0; i < adults.count; i++) {
    model->directions[i] = (uint8_t)choose_direction(model, adults.ids[i], field, 0);
  }
  propose(model, adults, model->directions);
}

static void choose_for_singles(FloorField *model, Roster children, const Distance *field,
                               const Distance *leader_field) {
  GridSim *sim = &model->sim;
  for (int i = 0; i < children.count; i++) {
    Person child = children.ids[i];
    float cells = cells_to_leader(leader_field, sim->people.cell[child]);
    int direction = choose_direction(model, child, field, cells);
    Move *move = append_move(sim, child, sim->people.cell[child], direction);
    int duration = move_duration(sim, child, move->to, cells);
    move->ready_at = sim_timestep(sim) + (move->to == move->from ? 0 : duration);
  }
}

static void choose_for_group(FloorField *model, Group *group) {
  GridSim *sim = &model->sim;
  if (group->leader != NOBODY) {
    choose_for_adults(model, (Roster){&group->leader, 1}, sim_field(sim, group->leader_aim));
  }
  if (group->children.count == 0) return;
  const Distance *field = sim_field(sim, group->children_aim);
  const Distance *leader_field = group_leader_field(sim, group, cached_leader_field);
  choose_for_singles(model, group->due_singles, field, leader_field);
  choose_manoeuvres(model, group->due_pairs, field, leader_field);
}

static void choose_for_walkers(FloorField *model, Roster walkers) {
  switch ((Choice)param_int(model->sim.params, PARAM_CHOICE)) {
  case CHOICE_ATTRACTION:
    choose_for_adults(model, walkers, model->sim.world->static_field);
    break;
  case CHOICE_MIXTURE:
    choose_by_mixture(model, walkers);
    break;
  case CHOICE_PREDICTION:
    choose_by_prediction(model, walkers);
    break;
  case CHOICE_CHEAPEST: // another model
    break;
  }
}

void choose_targets(FloorField *model) {
  GridSim *sim = &model->sim;
  sim->move_count = 0;
  choose_for_walkers(model, model->due_walkers);
  choose_for_outsiders(model, model->outsiders);
  for (int i = 0; i < sim->group_count; i++) choose_for_group(model, &sim->groups[i]);
}
