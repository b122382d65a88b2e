// The people who get out in each step of an average run: Hotlib's J(t). A run that has ended counts
// as 0.

#include "measure/measure.h"

static void after_run(Record *record, Sim *sim) {
  // Under the clock of steps, a departure is timed at the end of its step.
  int shift = params_use_events(sim->params) ? 0 : 1;
  for (int i = 0; i < sim->departed.count; i++) {
    int tick = sim->people.out_at[sim->departed.ids[i]];
    series_add(record->series, tick / sim->ticks_per_step - shift, 1);
  }
}

static void write(const Record *record, const Sim *sim, Json *json, const char *name) {
  (void)sim;
  json_array(json, name);
  for (int step = 0; step < record->series->length; step++) {
    json_rounded(json, NULL, series_sum(record->series, step) / record->runs);
  }
  json_end_array(json);
}

const Measure OUTFLOW = {
    .name = "outflow", .count_series = one_series, .after_run = after_run, .write = write};
