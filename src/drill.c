#include "drill.h"

#include "output/agents.h"
#include "output/output.h"
#include "sim/guide/steering.h"

#include <limits.h>
#include <stdlib.h>

struct Drill {
  Arena arena;
  Scenario scenario;
  World world;
  Sim sim;
  Measures measures;
  Agents agents;
  Steering *steerings; // by class
};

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
  cJSON *options = cJSON_Parse(options_text);
  scenario_read(scenario, &drill->arena, text, length, options);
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
  for (int i = 0; drill->steerings && i < drill->sim.group_count; i++) {
    arena_free(&drill->steerings[i].arena);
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
  int32_t *cells = malloc(sizeof(int32_t) * drill->scenario.width * drill->scenario.height);
  if (cells) copy_nearest_exits(&drill->world, cells);
  return cells;
}

static void start_run(Drill *drill, double seed) {
  sim_restart(&drill->sim, seed);
  measures_start_run(&drill->measures, &drill->sim);
}

bool drill_start(Drill *drill) {
  Arena *arena = &drill->arena;
  if (drill->scenario.source.errors.count > 0) return false;
  sim_init(&drill->sim, &drill->scenario, &drill->world, arena);
  measures_init(&drill->measures, &drill->sim, arena);
  drill->steerings = ARENA_ARRAY(arena, Steering, drill->sim.group_count);
  agents_init(&drill->agents, drill->scenario.people, arena);
  if (arena->failed) return false;
  start_run(drill, drill->scenario.seed);
  return true;
}

void drill_restart(Drill *drill, double seed) {
  measures_clear(&drill->measures);
  start_run(drill, seed);
}

int drill_step(Drill *drill, int count) {
  Sim *sim = &drill->sim;
  for (; count > 0 && sim->status == STATUS_RUNNING; count--) {
    measures_before_step(&drill->measures, sim);
    sim_step(sim);
    measures_after_step(&drill->measures, sim);
  }
  return measures_failed(&drill->measures) ? -1 : drill_status(drill);
}

int drill_status(const Drill *drill) { return (int)drill->sim.status; }

int drill_steps(const Drill *drill) { return drill->sim.step; }

char *drill_run_batch(Drill *drill, double seed, int count) {
  Json json = {0};
  measures_clear(&drill->measures);
  json_array(&json, NULL);
  for (int run = 0; run < count && !json.failed; run++) {
    start_run(drill, seed + run);
    json.failed = drill_step(drill, INT_MAX) < 0;
    write_result(&json, &drill->sim, &drill->measures);
  }
  json_end_array(&json);
  return json_finish(&json);
}

const Agents *drill_agents(Drill *drill) {
  agents_list_inside(&drill->agents, &drill->sim);
  return &drill->agents;
}

const Agents *drill_leavers(Drill *drill) {
  agents_list_leavers(&drill->agents, &drill->sim);
  return &drill->agents;
}

float *drill_field(Drill *drill, int group) {
  float *cells = malloc(sizeof(float) * drill->scenario.width * drill->scenario.height);
  if (cells) copy_field(&drill->sim, group, cells);
  return cells;
}

char *drill_routes(Drill *drill) {
  Json json = {0};
  write_routes(&json, &drill->sim);
  return json_finish(&json);
}

char *drill_set_goals(Drill *drill, int group, const char *lines) {
  Json json = {0};
  Scenario draft = drill->scenario;
  json.failed =
      !steer(&drill->sim, &drill->sim.groups[group], &drill->steerings[group], &draft, lines);
  write_problems(&json, NULL, &draft, &draft.source.errors);
  return json_finish(&json);
}

char *drill_classes(const Drill *drill) {
  Json json = {0};
  write_classes(&json, (Sim *)&drill->sim); // only its cache of fields can change
  return json_finish(&json);
}

char *drill_result(const Drill *drill) {
  Json json = {0};
  write_result(&json, &drill->sim, &drill->measures);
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
  return measures_failed(&drill->measures) ? -1 : fits;
}
