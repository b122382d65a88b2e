// Warns of settings that would mislead: those that reach nobody, and those outside the calibration.

#include "scenario/traits.h"
#include "world/world.h"

#include <math.h>

static bool has_led_children(const Scenario *scenario) {
  for (int i = 0; i < scenario->leader_count; i++) {
    const bool *leads = scenario->teachers[i].leads;
    for (int crowd = 0; leads && crowd <= scenario->crowd_count; crowd++) {
      if (leads[crowd]) return true;
    }
  }
  return false;
}

static bool has_free_walkers(const Scenario *scenario) {
  bool has_any =
      scenario_has_drawn(scenario, KIND_ADULT) || scenario->has_no_teacher[scenario->crowd_count];
  for (int i = 0; i < scenario->crowd_count; i++) {
    const Crowd *crowd = &scenario->crowds[i];
    bool is_unled = crowd->kind == KIND_ADULT || scenario->has_no_teacher[i];
    has_any |= crowd->count > 0 && is_unled && !crowd->exit;
  }
  return has_any;
}

// What the building or its people lack for a parameter to matter, or null.
static const char *lack_for(const World *world, const Scenario *scenario, Param param) {
  const Params *params = &scenario->params;
  if (param_needs_teacher(param) && scenario->leader_count == 0) return "there is no teacher";
  switch (param) {
  case PARAM_STAIR_UP:
  case PARAM_STAIR_DOWN:
    return scenario->stair_count == 0 ? "there are no stairs" : NULL;
  case PARAM_CHOOSES_EXIT:
    if (world->exit_count < 2) return "there is only one exit";
    return has_free_walkers(scenario) ? NULL : "everyone has a teacher, or an exit assigned";
  case PARAM_PENALTY:
  case PARAM_CORNER_FACTOR:
  case PARAM_PATIENCE:
    if (!param_on(params, PARAM_PAIRS)) return "nobody walks in pairs";
    break;
  case PARAM_LEASH:
  case PARAM_START_MODE:
  case PARAM_SIGHT:
    if (!param_on(params, PARAM_LEADER)) return "the teachers are turned off";
    break;
  case PARAM_PAIRS:
  case PARAM_FOLLOWER_DURATION:
    break;
  default:
    return NULL;
  }
  return has_led_children(scenario) ? NULL : "no teacher has any children";
}

static const cJSON *param_node(const cJSON *owner, Param param) {
  return node_member(node_member(owner, "params"), PARAMETERS[param].name);
}

static void warn_if_given(Scenario *scenario, const cJSON *owner, Param param, const char *reason) {
  const cJSON *node = param_node(owner, param);
  if (!node) return;
  source_warning(&scenario->source, node, "\"%s\" reaches nobody: %s.", PARAMETERS[param].label,
                 reason)
      ->kind = WARNING_UNUSED;
}

static void warn_of_unused_param(const World *world, Scenario *scenario, Param param,
                                 double of_preset) {
  const cJSON *root = scenario->source.root;
  const char *lack = lack_for(world, scenario, param);
  if (lack) {
    if (scenario->params.value[param] != of_preset) warn_if_given(scenario, root, param, lack);
    for (int i = 0; i < scenario->class_count; i++)
      warn_if_given(scenario, scenario->classes[i].node, param, lack);
    for (int i = 0; i < scenario->crowd_count; i++)
      warn_if_given(scenario, scenario->crowds[i].node, param, lack);
  } else if (param < TRAIT_COUNT && param_node(root, param) && scenario_uses(scenario, param) &&
             !trait_values(scenario, param).some_share) {
    warn_if_given(scenario, root, param,
                  "everyone has a value from their class or crowd. Change those, or remove them");
  }
}

static void warn_of_unused_goals(Scenario *scenario) {
  if (scenario->script.count == 0 || scenario->leader_count == 0) return;
  for (int i = 0; i < scenario->leader_count; i++) {
    if (scenario_script_of(scenario, scenario->teachers[i].class) == &scenario->script) return;
  }
  source_warning(&scenario->source, node_member(scenario->source.root, "goals"),
                 "the scenario's goals reach nobody: every class has a script of its own.")
      ->kind = WARNING_UNUSED;
}

// A person fills a cell, so its size sets how many fit through a door.
static void warn_of_cell_size(Scenario *scenario) {
  double metres = scenario->params.value[PARAM_CELL_METRES];
  double calibrated = PARAMETERS[PARAM_CELL_METRES].default_value;
  if (!(scenario->features & FEATURE_SPEEDS) || fabs(metres - calibrated) < 0.01) return;
  source_warning(&scenario->source, param_node(scenario->source.root, PARAM_CELL_METRES),
                 "the model is calibrated for cells of %g m. With cells of %g m, doors and stairs "
                 "pass too %s people, and times are too %s. Draw the plan in cells of %g m.",
                 calibrated, metres, metres < calibrated ? "many" : "few",
                 metres < calibrated ? "short" : "long", calibrated)
      ->kind = WARNING_CALIBRATION;
}

static void warn_of_children_as_adults(Scenario *scenario) {
  const cJSON *root = scenario->source.root;
  if (!preset_is_for_adults(scenario->preset) || !(scenario->features & FEATURE_SPEEDS) ||
      param_node(root, PARAM_SPEED) || !trait_values_of_children(scenario, PARAM_SPEED).some_share)
    return;
  source_warning(&scenario->source, node_member(root, "preset"),
                 "the preset %s is for adults, so the children here walk as fast as adults do. "
                 "Choose the preset %s, or give them a walking speed.",
                 PRESET_NAMES[scenario->preset], PRESET_NAMES[PRESET_PRESCHOOL])
      ->kind = WARNING_CALIBRATION;
}

void world_survey_settings(const World *world, Scenario *scenario) {
  // What is refused may have been left out, and in an empty plan nothing can mislead.
  if (scenario->source.errors.count > 0 || scenario->people == 0) return;
  warn_of_cell_size(scenario);
  warn_of_children_as_adults(scenario);
  Params preset = params_of_preset(scenario->preset);
  for (int param = 0; param < PARAM_COUNT; param++)
    warn_of_unused_param(world, scenario, param, preset.value[param]);
  warn_of_unused_goals(scenario);
}
