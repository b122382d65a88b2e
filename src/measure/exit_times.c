// When each person got out, in seconds, by id.

#include "measure/measure.h"

#include <math.h>

static void write_run(const Sim *sim, Json *json, const char *name) {
  json_array(json, name);
  for (Person person = 0; person < sim->people.count; person++) {
    double seconds = sim_seconds(sim, sim->people.out_at[person]);
    json_rounded(json, NULL, sim_is_inside(sim, person) ? NAN : seconds);
  }
  json_end_array(json);
}

const Measure EXIT_TIMES = {.name = "exitTimes", .write_run = write_run};
