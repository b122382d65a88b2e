#pragma once

#include "run/run.h"
#include "text_file.h"

// A run of a valid scenario, at its start. It lasts as long as the program.
static inline Run *open_run(const char *path) {
  static Arena arena;
  static Scenario scenario;
  static World world;
  static Run run;
  size_t length = 0;
  char *text = read_file(path, &length);
  scenario_read(&scenario, &arena, text, length, NULL, model_features);
  free(text);
  if (scenario.source.errors.count > 0) abort();
  world_build(&world, &scenario, &arena);
  run_init(&run, &scenario, &world, &arena);
  run_restart(&run, scenario.seed);
  return &run;
}
