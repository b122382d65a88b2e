// The people on each gate for each metre of its length, by step. The thesis calls this a flow, but
// it is no rate. A run that has ended counts as an empty gate.

#include "measure/measure.h"

static void before_step(Record *record, const Run *run) {
  for (int i = 0; i < record->series_count; i++) {
    const GateCount *gate = &record->gates->counts[i];
    const Bodies *bodies = run_bodies(run);
    int people = 0;
    for (int j = 0; j < bodies->count; j++) {
      bool is_seen = (bodies->state[j] & (BODY_ON_MAP | BODY_OVERLOOKED)) == BODY_ON_MAP;
      people += is_seen && gate_holds(gate, body_point(bodies, j));
    }
    series_add(&record->series[i], run->step, people);
  }
}

static void write(const Record *record, Json *json, const char *key) {
  const Run *run = record->run;
  json_object(json, key);
  for (int i = 0; i < record->series_count; i++) {
    const GateCount *gate = &record->gates->counts[i];
    double metres = (gate->high - gate->low + 1) * run_param(run, PARAM_CELL_METRES);
    json_array(json, run->scenario->gates[i].name);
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
