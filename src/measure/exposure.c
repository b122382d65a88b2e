#include "measure/exposure.h"

#include <string.h>

void exposure_init(Exposure *exposure, const Run *run, Arena *arena) {
  for (int i = 0; i < run->scenario->closure_count && !exposure->was_exposed; i++) {
    if (!run->scenario->closures[i].exit)
      exposure->was_exposed = ARENA_ARRAY(arena, bool, run->scenario->people + 1);
  }
}

void exposure_restart(Exposure *exposure, const Run *run) {
  *exposure = (Exposure){.was_exposed = exposure->was_exposed};
  if (exposure->was_exposed) memset(exposure->was_exposed, 0, (size_t)run->scenario->people);
}

void exposure_record(Exposure *exposure, const Run *run) {
  if (!exposure->was_exposed) return;
  const Grid *grid = &run->world->grid;
  const Bodies *bodies = run_bodies(run);
  for (Person person = 0; person < bodies->count; person++) {
    bool is_closed = grid->flags[grid_cell(grid, body_point(bodies, person))] & CELL_CLOSED;
    if (!is_closed || !(bodies->state[person] & BODY_INSIDE)) continue;
    exposure->people += !exposure->was_exposed[person];
    exposure->was_exposed[person] = true;
    exposure->person_steps++;
  }
}

void exposure_write(const Exposure *exposure, Json *json, const Run *run) {
  if (!exposure->was_exposed) return;
  json_object(json, "exposure");
  json_number(json, "people", exposure->people);
  json_rounded(json, "personSeconds", exposure->person_steps * run_param(run, PARAM_STEP_SECONDS));
  json_end_object(json);
}
