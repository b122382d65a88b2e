// The resolve stage where cycles wait. Each empty cell that is claimed goes to a winner, whose own
// cell goes to one of those bonded to it, and so on down the queue. No such chain reaches a cycle.

#include "sim/friction.h"
#include "sim/propose.h"
#include "sim/stages.h"

// The direction in which the winner among several enters the cell, or STAY.
static int settle_contest(Sim *sim, Cell cell, unsigned claims) {
  const float *aggressiveness = sim->people.trait[PARAM_AGGRESSIVENESS];
  uint8_t tied[DIRECTION_COUNT] = {0};
  int count = 0;
  float top = 0;
  for (; claims; claims &= claims - 1) {
    int direction = __builtin_ctz(claims);
    float rank = aggressiveness[sim->occupant[cell - sim->grid->step[direction]]];
    count = rank > top ? 0 : count;
    top = rank > top ? rank : top;
    tied[count] = (uint8_t)direction;
    count += rank == top;
  }
  if (count == 1) return tied[0];
  int direction = tied[random_below(&sim->random, count)];
  Person winner = sim->occupant[cell - sim->grid->step[direction]];
  return is_blocked_by_friction(sim, cell, winner) ? STAY : direction;
}

void follow_bonds(Sim *restrict sim) {
  Bonds *bonds = &sim->bonds;
  bool follows = param_on(sim->params, PARAM_BONDS);
  // A vacated cell joins the end of the list, so the queues advance side by side.
  for (int i = 0; i < bonds->vacancy_count; i++) {
    Cell cell = bonds->vacancies[i];
    unsigned claims = bonds->claims[cell];
    bonds->claims[cell] = 0;
    int direction =
        claims & (claims - 1) ? settle_contest(sim, cell, claims) : __builtin_ctz(claims);
    if (direction == STAY) continue;
    Cell from = cell - sim->grid->step[direction];
    append_move(sim, sim->occupant[from], from, direction);
    if (!follows) bonds->claims[from] = 0;
    bonds->vacancies[bonds->vacancy_count] = from;
    bonds->vacancy_count += bonds->claims[from] != 0;
  }
  sim->conflicts.claimed += bonds->vacancy_count;
  bonds->vacancy_count = 0;
}
