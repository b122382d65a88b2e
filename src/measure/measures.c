#include "measure/measures.h"

#include "base/spelling.h"

extern const Measure EXIT_TIMES, HEAT, OCCUPANCY, LEADER_DISTANCE, GAPS, ORIENTATION, HEADWAYS,
    OUTFLOW, CONFLICTS, FLOW, SHARE_TIMES, QUEUES, SUPERVISION;

const Measure *const MEASURES[] = {
    &EXIT_TIMES, &HEAT,      &OCCUPANCY, &LEADER_DISTANCE, &GAPS,   &ORIENTATION, &HEADWAYS,
    &OUTFLOW,    &CONFLICTS, &FLOW,      &SHARE_TIMES,     &QUEUES, &SUPERVISION, NULL};

static void select_one(Measures *measures, Source *source, const char *name) {
  for (int i = 0; i < measures->count; i++) {
    if (same_word(measures->records[i].measure->name, name)) return;
  }
  Spelling spelling = spelling_of(name);
  for (int i = 0; MEASURES[i]; i++) {
    if (same_word(MEASURES[i]->name, name)) {
      measures->records[measures->count++].measure = MEASURES[i];
      return;
    }
    spelling_offer(&spelling, MEASURES[i]->name);
  }
  source_error(source, NULL, "\"%.60s\" is not a measure.%s", name, spelling_advice(&spelling));
}

void measures_select(Measures *measures, Source *source, const cJSON *names, Arena *arena) {
  if (names && !cJSON_IsArray(names)) {
    source_error(source, NULL, "the option \"measures\" must be a list, such as [\"heat\"].");
    return;
  }
  measures->records = ARENA_ARRAY(arena, Record, sizeof MEASURES / sizeof MEASURES[0]);
  if (!measures->records) return;
  FOR_EACH (name, names) {
    select_one(measures, source, cJSON_IsString(name) ? name->valuestring : "");
  }
}

void measures_init(Measures *measures, Sim *sim, Arena *arena) {
  gates_init(&measures->gates, sim, arena);
  exposure_init(&measures->exposure, sim, arena);
  for (int i = 0; i < measures->count; i++) {
    Record *record = &measures->records[i];
    int count = record->measure->series_count;
    if (count == ONE_FOR_EACH_GATE) count = measures->gates.count;
    Series *series = ARENA_ARRAY(arena, Series, count);
    if (series)
      *record = (Record){record->measure, sim, &measures->gates, series, count, .runs = 0};
  }
}

void measures_clear(Measures *measures) {
  measures->runs = 0;
  for (int i = 0; i < measures->count; i++) {
    Record *record = &measures->records[i];
    for (int j = 0; j < record->series_count; j++) series_clear(&record->series[j]);
  }
}

void measures_start_run(Measures *measures, const Sim *sim) {
  gates_restart(&measures->gates, sim);
  exposure_restart(&measures->exposure, sim);
  measures->runs++;
  for (int i = 0; i < measures->count; i++) measures->records[i].runs = measures->runs;
}

void measures_before_step(Measures *measures, Sim *sim) {
  for (int i = 0; i < measures->count; i++) {
    const Measure *measure = measures->records[i].measure;
    if (measure->before_step) measure->before_step(&measures->records[i], sim);
  }
}

void measures_after_step(Measures *measures, Sim *sim) {
  if (sim->closings > 0) exposure_record(&measures->exposure, sim);
  for (int i = 0; i < measures->count; i++) {
    const Measure *measure = measures->records[i].measure;
    if (measure->after_step) measure->after_step(&measures->records[i], sim);
    if (measure->after_run && sim->status != STATUS_RUNNING) {
      measure->after_run(&measures->records[i], sim);
    }
  }
}

bool measures_failed(const Measures *measures) {
  for (int i = 0; i < measures->count; i++) {
    const Record *record = &measures->records[i];
    for (int j = 0; j < record->series_count; j++) {
      if (record->series[j].failed) return true;
    }
  }
  return false;
}

void measures_write(const Measures *measures, Json *json) {
  json_object(json, NULL);
  json_number(json, "runs", measures->runs);
  for (int i = 0; i < measures->count; i++) {
    const Measure *measure = measures->records[i].measure;
    if (measure->write) measure->write(&measures->records[i], json, measure->name);
  }
  json_end_object(json);
}

void measures_write_run(const Measures *measures, Json *json) {
  for (int i = 0; i < measures->count; i++) {
    const Measure *measure = measures->records[i].measure;
    if (measure->write_run) measure->write_run(&measures->records[i], json, measure->name);
  }
}
