// manoeuvre_odds FILE X Y
//
// The map holds a teacher, and below her two children side by side. Prints the probability of each
// of their manoeuvres as a pair that faces north, with the guide on (X, Y).

#include "models/floor_field/manoeuvres.h"
#include "opened.h"

enum { LEAD = 1, PARTNER = 2 };

int main(int argc, char **argv) {
  if (argc != 4) return 1;
  FloorField *model = open_run(argv[1])->state;
  GridSim *sim = &model->sim;
  sim->people.partner[LEAD] = PARTNER;
  sim->people.partner[PARTNER] = LEAD;
  Point guide = {(int)strtol(argv[2], NULL, 10), (int)strtol(argv[3], NULL, 10)};
  const Distance *field = sim_field(sim, grid_cell(sim->grid, guide));
  float probabilities[MANOEUVRE_COUNT];
  manoeuvre_probabilities(model, LEAD, field, cached_leader_field(sim, sim->groups), probabilities);
  for (int i = 0; i < MANOEUVRE_COUNT; i++) printf("%f\n", probabilities[i]);
  return 0;
}
