// The resolve stage where cycles rotate. Each claimed cell draws a winner. A winner moves only if
// the cell is vacated and the partner moves too, so whole queues advance at once, and closed cycles
// rotate.

#include "sim/moves.h"
#include "sim/resolve/contest.h"
#include "sim/stages.h"

void claims_prepare(Sim *sim, Arena *arena) {
  sim->claims = ARENA_ARRAY(arena, Claim, sim->grid->size);
  if (!sim->claims) return;
  for (Cell cell = 0; cell < sim->grid->size; cell++) sim->claims[cell].winner = NOBODY;
}

void propose_moves(Sim *sim, Roster roster, const uint8_t *directions) {
  for (int i = 0; i < roster.count; i++) {
    append_move(sim, roster.ids[i], sim->people.cell[roster.ids[i]], directions[i]);
  }
}

// Each of the highest claimants takes the cell from those before with the chance that keeps
// all of them equal. Someone who stays is a claimant too, and can lose.
static void draw_winners(Sim *restrict sim) {
  for (int i = 0; i < sim->move_count; i++) {
    Person person = sim->moves[i].person;
    Claim *claim = &sim->claims[sim->moves[i].to];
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
    const Claim *claim = &sim->claims[move->to];
    bool wins = claim->winner == move->person;
    if (wins & (claim->claimants > 1)) wins = !is_blocked_by_friction(sim, move->to, move->person);
    sim->moving[move->person] = wins;
  }
}

// Strikes out the people in `stack`, their partners, those who were to follow into their cells,
// and so on. A cell is not drawn again.
static void strike_out(Sim *sim, Person *stack, int count) {
  while (count > 0) {
    Person person = stack[--count];
    Person held_up[2] = {sim->people.partner[person], sim->claims[sim->people.cell[person]].winner};
    for (int i = 0; i < 2; i++) {
      stack[count] = held_up[i];
      count += sim->moving[held_up[i]];
      sim->moving[held_up[i]] = false;
    }
  }
}

// Those who lost, and those who stand behind someone who does not act in this step.
static int list_blocked(Sim *sim, Person *blocked) {
  int count = 0;
  for (int i = 0; i < sim->move_count; i++) {
    const Move *move = &sim->moves[i];
    Person ahead = sim->occupant[move->to];
    bool can_move = sim->moving[move->person] & ((ahead == NOBODY) | sim->moving[ahead]);
    sim->moving[move->person] = can_move;
    blocked[count] = move->person;
    count += !can_move;
  }
  return count;
}

// Whoever is struck out keeps cell, facing and ready time, and so chooses again in the next step.
static void keep_moves(Sim *sim) {
  int kept = 0;
  for (int i = 0, count = sim->move_count; i < count; i++) {
    Move move = sim->moves[i];
    sim->moves[kept] = move;
    kept += sim->moving[move.person];
    sim->moving[move.person] = false;
    sim->claims[move.to] = (Claim){.winner = NOBODY};
  }
  sim->move_count = kept;
}

void settle_claims(Sim *sim) {
  draw_winners(sim);
  strike_out(sim, sim->scratch, list_blocked(sim, sim->scratch));
  keep_moves(sim);
}
