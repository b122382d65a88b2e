#pragma once

#include "sim/sim.h"
#include "text_file.h"

// A simulation of a valid scenario, at its start. It lasts as long as the program.
static inline Sim *open_sim(const char *path) {
  static Arena arena;
  static Scenario scenario;
  static World world;
  static Sim sim;
  size_t length = 0;
  char *text = read_file(path, &length);
  scenario_read(&scenario, &arena, text, length, NULL);
  free(text);
  if (scenario.source.errors.count > 0) abort();
  world_build(&world, &scenario, &arena);
  sim_init(&sim, &scenario, &world, &arena);
  sim_restart(&sim, scenario.seed);
  return &sim;
}
