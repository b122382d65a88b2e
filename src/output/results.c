// The state and the outcome of a run.

#include "output/output.h"

static void write_gates(Json *json, const Run *run, const Gates *gates) {
  json_object(json, "gates");
  for (int i = 0; i < gates->count; i++) {
    json_object(json, run->scenario->gates[i].name);
    json_number(json, "count", gates->counts[i].count);
    json_rounded(json, "flow", gate_flow(&gates->counts[i], run));
    json_end_object(json);
  }
  json_end_object(json);
}

static void write_people_inside(Json *json, const Run *run) {
  json_array(json, "inside");
  const Bodies *bodies = run_bodies(run);
  for (Person person = 0; person < bodies->count; person++) {
    if (!(bodies->state[person] & BODY_INSIDE)) continue;
    json_object(json, NULL);
    json_number(json, "id", person);
    json_string(json, "kind", KIND_NAMES[bodies->kind[person]]);
    json_point(json, "cell", body_point(bodies, person));
    json_bool(json, "trapped", bodies->state[person] & BODY_TRAPPED);
    json_end_object(json);
  }
  json_end_array(json);
}

static void write_goal(Json *json, const ClassState *class) {
  json_number(json, "goal", class->goal);
  json_string(json, "kind", script_goal(class->script, class->goal)->kind->word);
  json_point(json, "cell", class->aim);
}

static void write_stalled_classes(Json *json, const Run *run) {
  static const char *const AWAITED_NAMES[] = {
      [AWAITS_START] = "start",         [AWAITS_WAY] = "way",
      [AWAITS_STRAGGLER] = "straggler", [AWAITS_GATHERING] = "gathering",
      [AWAITS_PASSING] = "passing",     [AWAITS_WAIT] = "wait"};
  json_array(json, "stalled");
  for (int i = 0; i < run_class_count(run); i++) {
    ClassState class = run_class(run, i);
    if (class.leader == NOBODY && class.children == 0) continue;
    json_object(json, NULL);
    json_string(json, "name", class.teacher->label->name);
    write_goal(json, &class);
    json_string(json, "waitsFor", AWAITED_NAMES[class.awaits]);
    json_end_object(json);
  }
  json_end_array(json);
}

static void write_departures(Json *json, const Run *run) {
  const Departure *departures = run->events.departures;
  int out = run->events.departure_count;
  double steps = 0;
  for (int i = 0; i < out; i++) steps += departures[i].step;
  json_rounded(json, "seconds",
               out > 0 ? run_seconds(run, departure_tick(departures[out - 1])) : 0);
  json_number(json, "evacuated", out);
  json_number(json, "remaining", run_count_inside(run));
  json_rounded(json, "meanEscapeSteps", out > 0 ? steps / out : 0);
}

void write_result(Json *json, const Run *run, const Measures *measures) {
  const Scenario *scenario = run->scenario;
  json_object(json, NULL);
  json_number(json, "seed", run->seed);
  json_string(json, "status", STATUS_NAMES[run->status]);
  json_number(json, "steps", run->step);
  write_departures(json, run);
  json_number(json, "personSteps", run->person_steps);
  write_gates(json, run, &measures->gates);
  if (run->status != STATUS_RUNNING && run_count_inside(run) > 0) write_people_inside(json, run);
  if (run->status == STATUS_STALLED) write_stalled_classes(json, run);
  exposure_write(&measures->exposure, json, run);
  if (scenario->features & FEATURE_QUEUES || scenario->class_count > 0) write_breakdown(json, run);
  measures_write_run(measures, json);
  json_end_object(json);
}

static void write_class(Json *json, const Scenario *scenario, const ClassState *class) {
  const Class *entry = class->teacher->class;
  json_object(json, NULL);
  json_string(json, "name", class->teacher->label->name);
  json_string(json, "colour", entry ? entry->colour : NULL);
  json_number(json, "index", entry ? (int)(entry - scenario->classes) : -1);
  json_number(json, "leader", class->leader);
  json_number(json, "children", class->children);
  json_number(json, "heldUp", class->held_up);
  write_goal(json, class);
  json_string(json, "mode", MODE_NAMES[class->mode]);
  json_point(json, "guide", class->guide);
  json_end_object(json);
}

void write_classes(Json *json, const Run *run) {
  json_array(json, NULL);
  for (int i = 0; i < run_class_count(run); i++) {
    ClassState class = run_class(run, i);
    write_class(json, run->scenario, &class);
  }
  json_end_array(json);
}

void write_routes(Json *json, const Run *run) {
  json_array(json, NULL);
  for (int i = 0; i < run_class_count(run); i++)
    run->model->classes->write_route(run->state, i, json);
  json_end_array(json);
}

void write_summary(Json *json, Summary summary) {
  json_object(json, NULL);
  json_rounded(json, "mean", summary.mean);
  json_rounded(json, "sd", summary.sd);
  json_rounded(json, "min", summary.min);
  json_rounded(json, "p50", summary.p50);
  json_rounded(json, "p95", summary.p95);
  json_rounded(json, "max", summary.max);
  json_end_object(json);
}
