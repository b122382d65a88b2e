// forced_choices FILE DIRECTION...
//
// Runs a scenario with its people's choices given in advance, in the order in which they fall due;
// 0 is north and 2 is east. Prints a line for each event: its time in steps, and then each person's
// x, y and next time.

#include "opened.h"

static void print_event(const Sim *sim) {
  printf("%g", (double)sim->now / sim->ticks_per_step);
  for (Person person = 0; person < sim->people.count; person++) {
    Point point = grid_point(sim->grid, sim->people.cell[person]);
    double next = (double)sim->people.ready_at[person] / sim->ticks_per_step;
    printf(" | %d %d %g", point.x, point.y, next);
  }
  puts("");
}

int main(int argc, char **argv) {
  if (argc < 2) return 1;
  Sim *sim = open_sim(argv[1]);
  for (int next = 2; next < argc;) {
    if (!sim->rules.select_due(sim)) {
      sim->step++;
      continue;
    }
    sim->move_count = 0;
    for (int i = 0; i < sim->due_walkers.count && next < argc; i++) {
      sim->directions[i] = (uint8_t)strtol(argv[next++], NULL, 10);
    }
    sim->rules.propose(sim, sim->due_walkers, sim->directions);
    sim->rules.resolve(sim);
    sim->rules.move(sim);
    print_event(sim);
  }
  return 0;
}
