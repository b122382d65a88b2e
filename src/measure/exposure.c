#include "measure/exposure.h"

#include <string.h>

void exposure_init(Exposure *exposure, const Sim *sim, Arena *arena) {
  for (int i = 0; i < sim->scenario->closure_count && !exposure->was_exposed; i++) {
    if (!sim->scenario->closures[i].exit)
      exposure->was_exposed = ARENA_ARRAY(arena, bool, sim->people.count + 1);
  }
}

void exposure_restart(Exposure *exposure, const Sim *sim) {
  *exposure = (Exposure){.was_exposed = exposure->was_exposed};
  if (exposure->was_exposed) memset(exposure->was_exposed, 0, (size_t)sim->people.count);
}

void exposure_record(Exposure *exposure, const Sim *sim) {
  for (Person person = 0; exposure->was_exposed && person < sim->people.count; person++) {
    if (!(sim->grid->flags[sim->people.cell[person]] & CELL_CLOSED) || !sim_is_inside(sim, person))
      continue;
    exposure->people += !exposure->was_exposed[person];
    exposure->was_exposed[person] = true;
    exposure->person_steps++;
  }
}

void exposure_write(const Exposure *exposure, Json *json, const Sim *sim) {
  if (!exposure->was_exposed) return;
  json_object(json, "exposure");
  json_number(json, "people", exposure->people);
  json_rounded(json, "personSeconds",
               exposure->person_steps * sim->params->value[PARAM_STEP_SECONDS]);
  json_end_object(json);
}
