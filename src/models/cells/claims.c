// Optimise for speed.

#include "models/cells/claims.h"

#include "models/cells/contest.h"

void claims_init(Claims *claims, const GridSim *sim, Arena *arena) {
  claims->on_cell = ARENA_ARRAY(arena, Claim, sim->grid->size);
  claims->blocked = ARENA_ARRAY(arena, Person, sim->people.count + 1);
  bool *can_move = ARENA_ARRAY(arena, bool, sim->people.count + 1);
  if (arena->failed) return;
  claims->can_move = can_move - NOBODY;
  for (Cell cell = 0; cell < sim->grid->size; cell++) claims->on_cell[cell].winner = NOBODY;
}

// Each of the highest claimants takes the cell from those before with the chance that keeps
// all of them equal. Someone who stays is a claimant too, and can lose.
static void draw_winners(GridSim *restrict sim, Claims claims) {
  for (int i = 0; i < sim->move_count; i++) {
    Person person = sim->moves[i].person;
    Claim *claim = &claims.on_cell[sim->moves[i].to];
    float rank = rank_of(sim, person);
    float top = rank_of(sim, claim->winner == NOBODY ? person : claim->winner);
    sim->conflicts.claimed += claim->winner == NOBODY;
    if (rank < top) continue;
    if (rank > top) claim->claimants = 0;
    bool wins = random_below(&sim->random, ++claim->claimants) == 0;
    claim->winner = wins ? person : claim->winner;
  }
  for (int i = 0; i < sim->move_count; i++) {
    const Move *move = &sim->moves[i];
    const Claim *claim = &claims.on_cell[move->to];
    bool wins = claim->winner == move->person;
    if (wins & (claim->claimants > 1)) wins = !is_blocked_by_friction(sim, move->to, move->person);
    claims.can_move[move->person] = wins;
  }
}

// Stops the first `count` of the blocked, their partners, those who were to follow into their
// cells, and so on. A cell is not drawn again.
static void cancel_moves(const GridSim *sim, Claims claims, int count) {
  Person *stack = claims.blocked;
  while (count > 0) {
    Person person = stack[--count];
    Person held_up[2] = {sim->people.partner[person],
                         claims.on_cell[sim->people.cell[person]].winner};
    for (int i = 0; i < 2; i++) {
      stack[count] = held_up[i];
      count += claims.can_move[held_up[i]];
      claims.can_move[held_up[i]] = false;
    }
  }
}

// Those who lost, and those who stand behind someone who does not act in this step.
static int list_blocked(const GridSim *sim, Claims claims) {
  int count = 0;
  for (int i = 0; i < sim->move_count; i++) {
    const Move *move = &sim->moves[i];
    Person ahead = sim->occupant[move->to];
    bool can_move = claims.can_move[move->person] & ((ahead == NOBODY) | claims.can_move[ahead]);
    claims.can_move[move->person] = can_move;
    claims.blocked[count] = move->person;
    count += !can_move;
  }
  return count;
}

// Whoever is stopped keeps cell, facing and ready time, and so chooses again in the next step.
static void keep_moves(GridSim *sim, Claims claims) {
  int kept = 0;
  for (int i = 0, count = sim->move_count; i < count; i++) {
    Move move = sim->moves[i];
    sim->moves[kept] = move;
    kept += claims.can_move[move.person];
    claims.can_move[move.person] = false;
    claims.on_cell[move.to] = (Claim){.winner = NOBODY};
  }
  sim->move_count = kept;
}

void settle_claims(GridSim *sim, const Claims *claims) {
  draw_winners(sim, *claims);
  cancel_moves(sim, *claims, list_blocked(sim, *claims));
  keep_moves(sim, *claims);
}
