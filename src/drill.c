#include "drill.h"

#include "output/agents.h"
#include "output/output.h"
#include "run/script_override.h"

#include <assert.h>
#include <limits.h>
#include <stdlib.h>

struct Drill {
  Arena arena;
  Scenario scenario;
  World world;
  Run run;
  Measures measures;
  DrillAgents agents;
  AgentExtras extras;
  ScriptOverride *overrides; // by class
};

#define SAME(a, b) static_assert((int)(a) == (int)(b), #a " must be " #b)
SAME(DRILL_RUNNING, STATUS_RUNNING);
SAME(DRILL_EVACUATED, STATUS_EVACUATED);
SAME(DRILL_TRAPPED, STATUS_TRAPPED);
SAME(DRILL_STALLED, STATUS_STALLED);
SAME(DRILL_CHILD, KIND_CHILD);
SAME(DRILL_LEADER, KIND_LEADER);
SAME(DRILL_EAST, FACING_EAST);
SAME(DRILL_WEST, FACING_WEST);
SAME(DRILL_NONE, NOBODY);
SAME(DRILL_NONE, NO_GROUP);

void drill_free(void *result) { free(result); }

char *drill_about(void) {
  Json json = {0};
  write_about(&json);
  return json_finish(&json);
}

char *drill_statistics(double *values, int count) {
  Json json = {0};
  write_summary(&json, summarise(values, count));
  return json_finish(&json);
}

static char *finish_fit(Json *json, Arena *arena) {
  json->failed |= arena->failed;
  arena_free(arena);
  return json_finish(json);
}

char *drill_fit_segments(const double *values, int count) {
  Json json = {0};
  Arena arena = {0};
  write_segmented(&json, values, count, &arena);
  return finish_fit(&json, &arena);
}

char *drill_fit_surrogate(const double *numbers, int inputs, int rows, int queries) {
  Json json = {0};
  Arena arena = {0};
  write_surrogate(&json, numbers, inputs, rows, queries, &arena);
  return finish_fit(&json, &arena);
}

static void read_scenario(Drill *drill, const char *text, size_t length, const char *options_text) {
  Scenario *scenario = &drill->scenario;
  cJSON *options = cJSON_Parse(options_text ? options_text : "{}");
  scenario_read(scenario, &drill->arena, text, length, options, model_features);
  if (!options) source_error(&scenario->source, NULL, "the options cannot be read as JSON.");
  measures_select(&drill->measures, &scenario->source, node_member(options, "measures"),
                  &drill->arena);
  cJSON_Delete(options);
  if (!scenario->symbols || drill->arena.failed) return;
  world_build(&drill->world, scenario, &drill->arena);
  if (drill->arena.failed) return;
  world_find_classes(&drill->world, scenario);
  if (!drill->arena.failed) world_survey(&drill->world, scenario);
}

Drill *drill_read(const char *text, size_t length, const char *options) {
  Drill *drill = calloc(1, sizeof *drill);
  if (!drill) return NULL;
  read_scenario(drill, text, length, options);
  if (!drill->arena.failed) return drill;
  drill_close(drill);
  return NULL;
}

void drill_close(Drill *drill) {
  if (!drill) return;
  measures_clear(&drill->measures);
  for (int i = 0; drill->overrides && i < run_class_count(&drill->run); i++) {
    arena_free(&drill->overrides[i].arena);
  }
  scenario_close(&drill->scenario);
  arena_free(&drill->arena);
  free(drill);
}

char *drill_report(const Drill *drill) {
  Json json = {0};
  write_report(&json, &drill->scenario, &drill->world);
  return json_finish(&json);
}

const char *drill_symbols(const Drill *drill) { return drill->scenario.symbols; }

int32_t *drill_nearest_exits(const Drill *drill) {
  if (!drill->scenario.symbols) return NULL;
  int32_t *cells = malloc(sizeof(int32_t) * drill->scenario.width * drill->scenario.height);
  if (cells) copy_nearest_exits(&drill->world, cells);
  return cells;
}

static void start_run(Drill *drill, double seed) {
  run_restart(&drill->run, seed);
  measures_start_run(&drill->measures, &drill->run);
}

bool drill_start(Drill *drill) {
  Arena *arena = &drill->arena;
  if (drill->scenario.source.errors.count > 0) return false;
  run_init(&drill->run, &drill->scenario, &drill->world, arena);
  if (arena->failed) return false;
  measures_init(&drill->measures, &drill->run, arena);
  drill->overrides = ARENA_ARRAY(arena, ScriptOverride, run_class_count(&drill->run));
  agent_extras_init(&drill->extras, drill->scenario.people, arena);
  if (arena->failed) return false;
  start_run(drill, drill->scenario.seed);
  return true;
}

void drill_restart(Drill *drill, double seed) {
  measures_clear(&drill->measures);
  start_run(drill, seed);
}

int drill_step(Drill *drill, int count) {
  Run *run = &drill->run;
  assert(run->model && "drill_start must have succeeded");
  for (; count > 0 && run->status == STATUS_RUNNING; count--) {
    measures_before_step(&drill->measures, run);
    run_step(run);
    measures_after_step(&drill->measures, run);
  }
  return measures_failed(&drill->measures) ? DRILL_OUT_OF_MEMORY : drill_status(drill);
}

int drill_status(const Drill *drill) { return (int)drill->run.status; }

const char *drill_status_name(int status) {
  if (status == DRILL_OUT_OF_MEMORY) return "out of memory";
  return status >= DRILL_RUNNING && status <= DRILL_STALLED ? STATUS_NAMES[status] : NULL;
}

int drill_steps(const Drill *drill) { return drill->run.step; }

char *drill_run_batch(Drill *drill, double seed, int count) {
  Json json = {0};
  measures_clear(&drill->measures);
  json_array(&json, NULL);
  for (int i = 0; i < count && !json.failed; i++) {
    start_run(drill, seed + i);
    json.failed = drill_step(drill, INT_MAX) < 0;
    write_result(&json, &drill->run, &drill->measures);
  }
  json_end_array(&json);
  return json_finish(&json);
}

static const DrillAgents *list_agents(Drill *drill, const Bodies *bodies,
                                      const Distance *leader_distances) {
  AgentExtras extras = drill->extras;
  agent_extras_fill(&extras, &drill->scenario, bodies, leader_distances);
  drill->agents =
      (DrillAgents){bodies->count,          bodies->id,     bodies->x,       bodies->y,
                    bodies->kind,           bodies->facing, bodies->partner, bodies->group,
                    extras.leader_distance, extras.crowd};
  return &drill->agents;
}

const DrillAgents *drill_agents(Drill *drill) {
  const Run *run = &drill->run;
  const Distance *distances = run_class_count(run) > 0 ? run_leader_distances(run) : NULL;
  return list_agents(drill, run_bodies_on_map(run), distances);
}

const DrillAgents *drill_leavers(Drill *drill) {
  return list_agents(drill, run_leavers(&drill->run), NULL);
}

int drill_class_count(const Drill *drill) { return run_class_count(&drill->run); }

static bool has_class(const Drill *drill, int group) {
  return group >= 0 && group < drill_class_count(drill);
}

float *drill_field(Drill *drill, int group) {
  if (group != DRILL_NONE && !has_class(drill, group)) return NULL;
  float *values = malloc(sizeof(float) * drill->scenario.width * drill->scenario.height);
  if (values) run_field(&drill->run, group, values);
  return values;
}

char *drill_routes(Drill *drill) {
  Json json = {0};
  write_routes(&json, &drill->run);
  return json_finish(&json);
}

char *drill_set_goals(Drill *drill, int group, const char *lines) {
  Json json = {0};
  Scenario draft = drill->scenario;
  if (has_class(drill, group)) {
    json.failed = !override_script(&drill->run, group, &drill->overrides[group], &draft, lines);
  } else {
    source_error(&draft.source, NULL, "there is no class %d: there are %d, counted from 0.", group,
                 drill_class_count(drill));
  }
  write_problems(&json, NULL, &draft, &draft.source.errors);
  return json_finish(&json);
}

char *drill_classes(const Drill *drill) {
  Json json = {0};
  write_classes(&json, &drill->run);
  return json_finish(&json);
}

char *drill_result(const Drill *drill) {
  Json json = {0};
  write_result(&json, &drill->run, &drill->measures);
  return json_finish(&json);
}

char *drill_measures(const Drill *drill) {
  Json json = {0};
  measures_write(&drill->measures, &json);
  return json_finish(&json);
}

void drill_clear_measures(Drill *drill) { measures_clear(&drill->measures); }

double *drill_export_measures(const Drill *drill) { return measures_export(&drill->measures); }

int drill_add_measures(Drill *drill, const double *numbers, int count) {
  bool fits = measures_add(&drill->measures, numbers, count);
  return measures_failed(&drill->measures) ? DRILL_OUT_OF_MEMORY : fits;
}
