// A scenario as the engine read it, with all that is wrong with it.

#include "output/output.h"
#include "output/position.h"
#include "scenario/traits.h"

#include <stdio.h>
#include <string.h>

// A key counts the entries of "classes", but people know a class by its name.
static void write_key(Json *json, const Scenario *scenario, const char *key) {
  char named[200];
  for (int i = 0; i < scenario->class_count; i++) {
    int length = snprintf(named, sizeof named, "class %d", i + 1);
    if (strncmp(key, named, (size_t)length) != 0 || !strchr(",", key[length])) continue;
    const Class *class = &scenario->classes[i];
    const char *name = class->label ? class->label->name : class->name;
    bool is_bare = !name[0] || strncmp(name, named, strlen("class ")) == 0;
    (void)snprintf(named, sizeof named, is_bare ? "%.60s%s" : "class \"%.60s\"%s",
                   name[0] ? name : "a class", key + length);
    make_printable(named);
    json_number(json, "class", i);
    key = named;
    break;
  }
  json_string(json, "key", key);
}

static void write_problem(Json *json, const Scenario *scenario, const Problem *problem,
                          TextPosition *position) {
  json_object(json, NULL);
  json_string(json, "message", problem->message);
  if (problem->kind) json_string(json, "kind", problem->kind);
  if (problem->key[0]) write_key(json, scenario, problem->key);
  if (problem->has_span) {
    position_seek(position, problem->span.from);
    json_number(json, "line", position->line);
    json_number(json, "column", position->column);
    write_span(json, "span", position, problem->span);
  }
  if (problem->goal_line) {
    TextPosition in_line = position_in(problem->goal_line);
    json_object(json, "goal");
    json_number(json, "index", problem->goal);
    if (problem->goal_owner >= 0) json_number(json, "class", problem->goal_owner);
    write_span_members(json, &in_line, problem->goal_span);
    json_end_object(json);
  }
  if (problem->has_cell) json_point(json, "cell", problem->cell);
  json_end_object(json);
}

void write_problems(Json *json, const char *key, const Scenario *scenario,
                    const Problems *problems) {
  TextPosition position = position_in(scenario->source.text);
  json_array(json, key);
  for (int i = 0; i < problems->count; i++)
    write_problem(json, scenario, &problems->items[i], &position);
  json_end_array(json);
}

static void write_tree(Json *json, const char *key, const cJSON *node) {
  if (cJSON_IsObject(node)) {
    json_object(json, key);
    for (node = node->child; node; node = node->next) write_tree(json, node->string, node);
    json_end_object(json);
  } else if (cJSON_IsArray(node)) {
    json_array(json, key);
    for (node = node->child; node; node = node->next) write_tree(json, NULL, node);
    json_end_array(json);
  } else if (cJSON_IsNumber(node)) {
    json_number(json, key, node->valuedouble);
  } else if (cJSON_IsBool(node)) {
    json_bool(json, key, cJSON_IsTrue(node));
  } else {
    json_string(json, key, cJSON_GetStringValue(node));
  }
}

static void write_goal(Json *json, const Scenario *scenario, const Goal *goal,
                       TextPosition *position) {
  const char *line = goal->node->valuestring;
  TextPosition in_line = position_in(line);
  json_object(json, NULL);
  json_string(json, "kind", goal->kind->word);
  json_number(json, "index", goal->entry);
  if (goal->has_cell && scenario_contains(scenario, goal->cell)) {
    json_point(json, "cell", goal->cell);
  } else {
    json_null(json, "cell");
  }
  json_string(json, "place", goal->place ? goal->place->name : NULL);
  json_string(json, "mode", goal->mode == MODE_UNCHANGED ? NULL : MODE_NAMES[goal->mode]);
  json_number(json, "waitSteps", goal->wait_steps);
  Span whole = {0, (int)strlen(line)};
  write_span(json, "span", position, source_span_within(&scenario->source, goal->node, whole));
  write_span(json, "placeSpan", &in_line, goal->place_span);
  json_end_object(json);
}

static void write_script(Json *json, const Scenario *scenario, const Script *script,
                         TextPosition *position) {
  json_array(json, "goals");
  for (int i = 0; i < script->count; i++) write_goal(json, scenario, &script->goals[i], position);
  json_end_array(json);
}

static void write_scripts(Json *json, const Scenario *scenario) {
  TextPosition position = position_in(scenario->source.text);
  write_script(json, scenario, &scenario->script, &position);
  json_array(json, "classes");
  for (int i = 0; i < scenario->class_count; i++) {
    const Class *class = &scenario->classes[i];
    json_object(json, NULL);
    json_string(json, "name", class->name);
    json_string(json, "colour", class->colour);
    json_point(json, "teacher", class->teacher);
    if (class->has_script) {
      write_script(json, scenario, &class->script, &position);
    } else {
      json_null(json, "goals");
    }
    json_end_object(json);
  }
  json_end_array(json);
}

static void write_settings(Json *json, const Scenario *scenario) {
  json_string(json, "title", scenario->title);
  json_string(json, "description", scenario->description);
  json_string(json, "preset", PRESET_NAMES[scenario->preset]);
  json_number(json, "seed", scenario->seed);
  json_object(json, "params");
  for (int param = 0; param < PARAM_COUNT; param++) {
    write_param(json, PARAMETERS[param].name, param, scenario->params.value[param]);
  }
  json_end_object(json);
  write_features(json, scenario->features);
  json_array(json, "inUse");
  for (int param = 0; param < PARAM_COUNT; param++) {
    if (scenario_uses(scenario, param)) json_string(json, NULL, PARAMETERS[param].name);
  }
  json_end_array(json);
}

static void write_traits(Json *json, const Scenario *scenario) {
  json_object(json, "traits");
  for (int trait = 0; scenario->has_no_teacher && trait < TRAIT_COUNT; trait++) {
    if (!scenario_uses(scenario, trait)) continue;
    TraitValues values = trait_values(scenario, trait);
    if (!is_anyone_there(values)) continue;
    json_object(json, PARAMETERS[trait].name);
    json_number(json, "min", values.min);
    json_number(json, "max", values.max);
    json_bool(json, "someShare", values.some_share);
    json_bool(json, "someOwn", values.some_own);
    json_end_object(json);
  }
  json_end_object(json);
}

static void write_grid(Json *json, const Scenario *scenario) {
  if (!scenario->symbols) {
    json_null(json, "grid");
    return;
  }
  json_object(json, "grid");
  json_number(json, "width", scenario->width);
  json_number(json, "height", scenario->height);
  json_end_object(json);
}

void write_report(Json *json, const Scenario *scenario, const World *world) {
  const Source *source = &scenario->source;
  json_object(json, NULL);
  write_problems(json, "errors", scenario, &source->errors);
  write_problems(json, "warnings", scenario, &source->warnings);
  write_tree(json, "scenario", source->root);
  write_settings(json, scenario);
  json_number(json, "people", scenario->people);
  write_traits(json, scenario);
  write_grid(json, scenario);
  write_layout(json, scenario, world);
  write_scripts(json, scenario);
  json_end_object(json);
}
