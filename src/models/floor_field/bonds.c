// The resolve stage where cycles wait. Each empty cell that is claimed goes to a winner, whose own
// cell goes to one of those bonded to it, and so on down the queue. No such chain reaches a cycle.
//
// Optimise for speed.

#include "models/cells/contest.h"
#include "models/cells/moves.h"
#include "models/floor_field/floor_field.h"

void bonds_init(Bonds *bonds, const GridSim *sim, Arena *arena) {
  bonds->claims = ARENA_ARRAY(arena, uint8_t, sim->grid->size);
  bonds->heading = ARENA_ARRAY(arena, uint8_t, sim->people.count);
  bonds->vacancies = ARENA_ARRAY(arena, Cell, sim->people.count + 1);
  bonds->has_ranks = ranks_can_differ(sim->scenario);
}

// Drops each person's old bond and makes a new one. The bit of STAY falls off the byte.
void make_bonds(FloorField *model, Roster roster, const uint8_t *directions) {
  GridSim *sim = &model->sim;
  Bonds bonds = model->bonds;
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
  model->bonds.vacancy_count = bonds.vacancy_count;
}

static unsigned highest_claims(const GridSim *sim, Cell cell, unsigned claims) {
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
static int settle_contest(FloorField *model, Cell cell, unsigned claims) {
  GridSim *sim = &model->sim;
  unsigned tied = model->bonds.has_ranks ? highest_claims(sim, cell, claims) : claims;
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

void follow_bonds(FloorField *restrict model) {
  GridSim *sim = &model->sim;
  Bonds *bonds = &model->bonds;
  bool follows = param_on(sim->params, PARAM_BONDS);
  // A vacated cell joins the end of the list, so the queues advance side by side.
  for (int i = 0; i < bonds->vacancy_count; i++) {
    Cell cell = bonds->vacancies[i];
    unsigned claims = bonds->claims[cell];
    bonds->claims[cell] = 0;
    int direction =
        claims & (claims - 1) ? settle_contest(model, cell, claims) : __builtin_ctz(claims);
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
