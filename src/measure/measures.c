#include "measure/measures.h"

#include "base/spelling.h"

extern const Measure EXIT_TIMES, HEAT, OCCUPANCY, LEADER_DISTANCE, GAPS, HEADWAYS, OUTFLOW, FLOW,
    SHARE_TIMES, QUEUES, SUPERVISION, OF_A_MODEL;

static const Measure *const MEASURES[] = {&EXIT_TIMES,  &HEAT,     &OCCUPANCY,  &LEADER_DISTANCE,
                                          &GAPS,        &HEADWAYS, &OUTFLOW,    &FLOW,
                                          &SHARE_TIMES, &QUEUES,   &SUPERVISION};

enum { GENERAL_COUNT = sizeof MEASURES / sizeof MEASURES[0] };

// A record with no room yet, or one with no name after the last.
static Record blank_record(int index) {
  if (index < GENERAL_COUNT) return (Record){MEASURES[index]->name, .measure = MEASURES[index]};
  const ModelMeasure *own = model_measure(index - GENERAL_COUNT);
  return (Record){own ? own->name : NULL, &OF_A_MODEL, .of_model = own};
}

const char *measure_name(int index) { return blank_record(index).name; }

static void select_one(Measures *measures, Source *source, const char *name) {
  for (int i = 0; i < measures->count; i++) {
    if (same_word(measures->records[i].name, name)) return;
  }
  Spelling spelling = spelling_of(name);
  for (int i = 0; measure_name(i); i++) {
    if (same_word(measure_name(i), name)) {
      measures->records[measures->count++] = blank_record(i);
      return;
    }
    spelling_offer(&spelling, measure_name(i));
  }
  source_error(source, NULL, "\"%.60s\" is not a measure.%s", name, spelling_advice(&spelling));
}

void measures_select(Measures *measures, Source *source, const cJSON *names, Arena *arena) {
  if (names && !cJSON_IsArray(names)) {
    source_error(source, NULL, "the option \"measures\" must be a list, such as [\"heat\"].");
    return;
  }
  measures->records = ARENA_ARRAY(arena, Record, cJSON_GetArraySize(names));
  if (!measures->records) return;
  FOR_EACH (name, names) {
    select_one(measures, source, cJSON_IsString(name) ? name->valuestring : "");
  }
}

void measures_init(Measures *measures, Run *run, Arena *arena) {
  gates_init(&measures->gates, run, arena);
  exposure_init(&measures->exposure, run, arena);
  for (int i = 0; i < measures->count; i++) {
    Record *record = &measures->records[i];
    int count = record->measure->series_count;
    if (count == ONE_FOR_EACH_GATE) count = measures->gates.count;
    record->run = run;
    record->gates = &measures->gates;
    record->series = ARENA_ARRAY(arena, Series, count);
    record->series_count = record->series ? count : 0;
  }
}

void measures_clear(Measures *measures) {
  measures->runs = 0;
  for (int i = 0; i < measures->count; i++) {
    Record *record = &measures->records[i];
    for (int j = 0; j < record->series_count; j++) series_clear(&record->series[j]);
  }
}

void measures_start_run(Measures *measures, const Run *run) {
  gates_restart(&measures->gates, run);
  exposure_restart(&measures->exposure, run);
  measures->runs++;
  for (int i = 0; i < measures->count; i++) measures->records[i].runs = measures->runs;
}

void measures_before_step(Measures *measures, const Run *run) {
  for (int i = 0; i < measures->count; i++) {
    const Measure *measure = measures->records[i].measure;
    if (measure->before_step) measure->before_step(&measures->records[i], run);
  }
}

void measures_after_step(Measures *measures, const Run *run) {
  if (run->world != run->first_world) exposure_record(&measures->exposure, run);
  for (int i = 0; i < measures->count; i++) {
    const Measure *measure = measures->records[i].measure;
    if (measure->after_step) measure->after_step(&measures->records[i], run);
    if (measure->after_run && run->status != STATUS_RUNNING) {
      measure->after_run(&measures->records[i], run);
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
    if (measure->write) measure->write(&measures->records[i], json, measures->records[i].name);
  }
  json_end_object(json);
}

void measures_write_run(const Measures *measures, Json *json) {
  for (int i = 0; i < measures->count; i++) {
    const Measure *measure = measures->records[i].measure;
    if (measure->write_run)
      measure->write_run(&measures->records[i], json, measures->records[i].name);
  }
}
