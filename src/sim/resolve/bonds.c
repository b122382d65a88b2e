// The resolve stage where cycles wait. Each empty cell that is claimed goes to a winner, whose own
// cell goes to one of those bonded to it, and so on down the queue. No such chain reaches a cycle.

#include "sim/moves.h"
#include "sim/resolve/contest.h"
#include "sim/stages.h"

void bonds_prepare(Sim *sim, Arena *arena) {
  sim->bonds.claims = ARENA_ARRAY(arena, uint8_t, sim->grid->size);
  sim->bonds.heading = ARENA_ARRAY(arena, uint8_t, sim->people.count);
  sim->bonds.vacancies = sim->scratch;
}

// Drops each person's old bond and makes a new one. The bit of STAY falls off the byte.
void make_bonds(Sim *sim, Roster roster, const uint8_t *directions) {
  Bonds bonds = sim->bonds;
  const Cell *cells = sim->people.cell;
  const Person *occupant = sim->occupant;
  const int *step = sim->grid->step;
  for (int i = 0; i < roster.count; i++) {
    Person person = roster.ids[i];
    Cell from = cells[person];
    int old = bonds.heading[person];
    bonds.claims[from + step[old]] &= (uint8_t) ~(1U << old);
    int direction = bonds.heading[person] = directions[i];
    Cell to = from + step[direction];
    unsigned claims = bonds.claims[to];
    bonds.claims[to] = (uint8_t)(claims | 1U << direction);
    bonds.vacancies[bonds.vacancy_count] = to;
    bonds.vacancy_count += (claims == 0) & (occupant[to] == NOBODY);
  }
  sim->bonds.vacancy_count = bonds.vacancy_count;
}

static unsigned highest_claims(const Sim *sim, Cell cell, unsigned claims) {
  unsigned tied = 0;
  float top = 0;
  for (; claims; claims &= claims - 1) {
    int direction = __builtin_ctz(claims);
    float rank = rank_of(sim, sim->occupant[cell - sim->grid->step[direction]]);
    tied = (rank > top ? 0 : tied) | (unsigned)(rank >= top) << direction;
    top = rank > top ? rank : top;
  }
  return tied;
}

// The direction in which the winner among several enters the cell, or STAY.
static int settle_contest(Sim *sim, Cell cell, unsigned claims) {
  unsigned tied = sim->has_ranks ? highest_claims(sim, cell, claims) : claims;
  int count = __builtin_popcount(tied);
  if (count == 1) return __builtin_ctz(tied);
  // Drops that many of the lowest bits. Most ties are of three at most, and take no branch.
  int drawn = random_below(&sim->random, count);
  tied &= tied - (drawn > 0);
  tied &= tied - (drawn > 1);
  for (; drawn > 2; drawn--) tied &= tied - 1;
  int direction = __builtin_ctz(tied);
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
