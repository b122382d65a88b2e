// The "params" of a scenario and of a crowd.

#include "base/spelling.h"
#include "scenario/read/sections.h"

#include <string.h>

static const char *const EXAMPLE = "{ \"kS\": 3 }";

// What is often taken for a parameter.
static const struct {
  const char *name, *advice;
} NEIGHBOURS[] = {
    {"count", " It belongs to a crowd: write NAME.count, with the crowd's name."},
    {"preset", " Give it on its own, as \"preset\" or --preset."},
    {"seed", " Give it on its own, as \"seed\" or --seed."},
};

static void refuse_name(Source *source, const cJSON *member) {
  Spelling spelling = spelling_of(member->string);
  for (int param = 0; param < PARAM_COUNT; param++) {
    spelling_offer(&spelling, PARAMETERS[param].name);
  }
  const char *advice = spelling_advice(&spelling);
  if (!advice[0]) advice = " `firedrill params` lists them.";
  for (size_t i = 0; i < sizeof NEIGHBOURS / sizeof *NEIGHBOURS; i++) {
    spelling_offer(&spelling, NEIGHBOURS[i].name);
    if (spelling.nearest == NEIGHBOURS[i].name && spelling.edits <= 1)
      advice = NEIGHBOURS[i].advice;
  }
  Problem *problem =
      source_error(source, member, "\"%.60s\" is not a parameter.%s", member->string, advice);
  source_blame_key(source, problem, member);
}

// Returns -1 for a name that is unknown.
static int find_param(Source *source, const cJSON *member) {
  for (int param = 0; param < PARAM_COUNT; param++) {
    if (strcmp(PARAMETERS[param].name, member->string) == 0) return param;
  }
  if (!problems_full(&source->errors)) refuse_name(source, member);
  return -1;
}

static bool read_value(Source *source, const cJSON *node, Param param, double *value) {
  const Parameter *parameter = &PARAMETERS[param];
  if (parameter->type == TYPE_CHOICE) {
    int index = 0;
    if (!read_choice(source, node, parameter->choices, &index)) return false;
    *value = index;
    return true;
  }
  if (parameter->type == TYPE_SWITCH) {
    if (!cJSON_IsBool(node)) {
      bool is_quoted = cJSON_IsString(node) && node_offset(node) != NOT_IN_TEXT;
      source_error(source, node, "it must be true or false%s.",
                   is_quoted ? ", with no quotes" : "");
      return false;
    }
    *value = cJSON_IsTrue(node);
    return true;
  }
  Range range = {parameter->min, parameter->max, parameter->type == TYPE_INTEGER};
  bool is_between = node->valuedouble != range.min && node->valuedouble != range.max;
  if (parameter->ends_only && is_between) {
    source_error(source, node, "it must be %g or %g.", range.min, range.max);
    return false;
  }
  return read_number(source, node, range, value);
}

void read_params(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  if (!expect_object(source, node, EXAMPLE)) return;
  FOR_EACH (member, node) {
    int param = find_param(source, member);
    if (param < 0) continue;
    if (param < TRAIT_COUNT && cJSON_IsObject(member)) {
      source_error(
          source, member,
          "a distribution belongs to a crowd (its \"params\" in the text). Move it there.");
    } else {
      read_value(source, member, param, &scenario->params.value[param]);
    }
  }
}

static void read_distribution(Source *source, const cJSON *node, Param param, Distribution *trait) {
  refuse_unknown_keys(source, node, (const char *const[]){"uniform", "levels", NULL});
  read_int(source, node_member(node, "levels"), MIN_LEVELS, MAX_LEVELS, &trait->levels);
  const cJSON *bounds = require_member(source, node, "uniform");
  if (!expect_list(source, bounds, "[0, 1]")) return;
  if (cJSON_GetArraySize(bounds) != 2) {
    source_error(source, bounds, "it must hold two numbers: the least and the greatest.");
  } else if (read_value(source, bounds->child, param, &trait->min) &&
             read_value(source, bounds->child->next, param, &trait->max) &&
             trait->min > trait->max) {
    source_error(source, bounds, "the least value, %g, is above the greatest, %g. Swap them.",
                 trait->min, trait->max);
  }
  if (PARAMETERS[param].type == TYPE_INTEGER && trait->levels == 0) {
    trait->levels = (int)(trait->max - trait->min) + 1;
  }
}

void read_traits(Scenario *scenario, const cJSON *node, Distribution traits[TRAIT_COUNT]) {
  Source *source = &scenario->source;
  for (int param = 0; param < TRAIT_COUNT; param++) {
    double value = scenario->params.value[param];
    traits[param] = (Distribution){.min = value, .max = value};
  }
  if (!expect_object(source, node, EXAMPLE)) return;
  FOR_EACH (member, node) {
    int param = find_param(source, member);
    if (param < 0) continue;
    if (param < TRAIT_COUNT) traits[param].is_given = true;
    if (param >= TRAIT_COUNT) {
      source_error(source, member,
                   "%s holds for everyone. Move it to the scenario (its \"params\" in the text).",
                   member->string);
    } else if (cJSON_IsObject(member)) {
      read_distribution(source, member, param, &traits[param]);
    } else if (read_value(source, member, param, &traits[param].min)) {
      traits[param].max = traits[param].min;
    }
  }
}
