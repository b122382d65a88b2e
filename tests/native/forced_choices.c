// forced_choices FILE DIRECTION...
//
// Runs a scenario with its people's choices given in advance, in the order in which they fall due;
// 0 is north and 2 is east. Prints a line for each event: its time in steps, and then each person's
// x, y and next time.

#include "models/floor_field/floor_field.h"
#include "opened.h"

static void print_event(const GridSim *sim) {
  printf("%g", (double)sim->now / TICKS_PER_STEP);
  for (Person person = 0; person < sim->people.count; person++) {
    Point point = grid_point(sim->grid, sim->people.cell[person]);
    double next = (double)sim->people.ready_at[person] / TICKS_PER_STEP;
    printf(" | %d %d %g", point.x, point.y, next);
  }
  puts("");
}

int main(int argc, char **argv) {
  if (argc < 2) return 1;
  FloorField *model = open_run(argv[1])->state;
  GridSim *sim = &model->sim;
  for (int next = 2; next < argc;) {
    if (!select_due(model)) {
      sim->step++;
      continue;
    }
    sim->move_count = 0;
    for (int i = 0; i < model->due_walkers.count && next < argc; i++) {
      model->directions[i] = (uint8_t)strtol(argv[next++], NULL, 10);
    }
    propose(model, model->due_walkers, model->directions);
    resolve_and_move(model);
    print_event(sim);
  }
  return 0;
}
