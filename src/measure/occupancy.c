// The people on each gate for each metre of its length, by step. The thesis calls this a flow, but
// it is no rate. A run that has ended counts as an empty gate.

#include "measure/measure.h"

static void before_step(Record *record, Sim *sim) {
  for (int i = 0; i < record->series_count; i++) {
    const GateCount *gate = &record->gates->counts[i];
    int people = 0;
    for (Person person = 0; person < sim->people.count; person++) {
      if (!sim_is_on_map(sim, person) || sim->people.overlooked[person]) continue;
      people += gate_holds(gate, grid_point(sim->grid, sim->people.cell[person]));
    }
    series_add(&record->series[i], sim->step, people);
  }
}

static void write(const Record *record, Json *json, const char *key) {
  const Sim *sim = record->sim;
  json_object(json, key);
  for (int i = 0; i < record->series_count; i++) {
    const GateCount *gate = &record->gates->counts[i];
    double metres = (gate->high - gate->low + 1) * sim->params->value[PARAM_CELL_METRES];
    json_array(json, sim->scenario->gates[i].name);
    for (int step = 0; step < record->series[i].length; step++) {
      json_rounded(json, NULL, series_sum(&record->series[i], step) / record->runs / metres);
    }
    json_end_array(json);
  }
  json_end_object(json);
}

const Measure OCCUPANCY = {.name = "occupancy",
                           .series_count = ONE_FOR_EACH_GATE,
                           .before_step = before_step,
                           .write = write};
