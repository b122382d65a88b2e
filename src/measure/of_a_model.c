// Takes a measure that a model defines for itself.

#include "measure/measure.h"

static void after_step(Record *record, const Run *run) {
  if (record->of_model->after_step && model_has_measure(run->model, record->of_model))
    record->of_model->after_step(run->state, record->series);
}

static void after_run(Record *record, const Run *run) {
  if (record->of_model->after_run && model_has_measure(run->model, record->of_model))
    record->of_model->after_run(run->state, record->series);
}

static void write(const Record *record, Json *json, const char *key) {
  record->of_model->write(record->series, json, key);
}

const Measure OF_A_MODEL = {
    .series_count = 1, .after_step = after_step, .after_run = after_run, .write = write};
