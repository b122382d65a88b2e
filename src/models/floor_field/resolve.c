// From chosen directions to moves that are made, and what the papers remember of them.
//
// Optimise for speed.

#include "models/cells/moves.h"
#include "models/floor_field/floor_field.h"

void propose(FloorField *model, Roster roster, const uint8_t *directions) {
  GridSim *sim = &model->sim;
  if (model->has_bonds) {
    make_bonds(model, roster, directions);
    return;
  }
  for (int i = 0; i < roster.count; i++) {
    append_move(sim, roster.ids[i], sim->people.cell[roster.ids[i]], directions[i]);
  }
}

static void remember_moves(FloorField *model) {
  const GridSim *sim = &model->sim;
  const Move *moves = sim->moves;
  int count = sim->move_count;
  if (param_int(sim->params, PARAM_CHOICE) == CHOICE_PREDICTION) {
    uint8_t *momentum = model->momentum;
    for (int i = 0; i < count; i++) momentum[moves[i].person] = moves[i].direction;
  }
  if (param_on(sim->params, PARAM_OVERLOOK_RESTING)) {
    bool *overlooked = model->overlooked;
    for (int i = 0; i < count; i++) overlooked[moves[i].person] = moves[i].to == moves[i].from;
  }
}

// Those who have passed a doorway walk on to an exit.
static void update_outsiders(FloorField *model, int first_departure) {
  const GridSim *sim = &model->sim;
  Roster all = model->outsiders;
  for (int i = first_departure; i < sim->events->departure_count; i++)
    all.ids[all.count++] = sim->events->departures[i].person;
  model->outsiders.count = 0;
  for (int i = 0; i < all.count; i++) {
    if (sim_is_on_map(sim, all.ids[i])) all.ids[model->outsiders.count++] = all.ids[i];
  }
}

void resolve_and_move(FloorField *model) {
  GridSim *sim = &model->sim;
  if (model->has_bonds) {
    follow_bonds(model);
  } else {
    settle_claims(sim, &model->claims);
  }
  if (model->has_events) schedule_movers(sim);
  int departed = sim->events->departure_count;
  apply_moves(sim);
  remember_moves(model);
  if (sim->scenario->doorway_count > 0) update_outsiders(model, departed);
}
