// Which rules run together. This is the one place that refuses a combination.

#include "scenario/sections.h"

static const char *const NEEDS[USE_COUNT] = {
    [USE_CELLS] = "a choice other than cheapest",
    [USE_COSTS] = "the choice cheapest",
    [USE_PREDICTION] = "the choice prediction",
    [USE_EVENTS] = "the clock events",
    [USE_BONDS] = "cycles that wait",
};

bool scenario_uses(const Scenario *scenario, Param param) {
  const Params *params = &scenario->params;
  const bool is_running[USE_COUNT] = {
      [USE_ALWAYS] = true,
      [USE_CLASSES] = scenario->leader_count > 0,
      [USE_CELLS] = !params_use_costs(params),
      [USE_COSTS] = params_use_costs(params),
      [USE_PREDICTION] = param_int(params, PARAM_CHOICE) == CHOICE_PREDICTION,
      [USE_EVENTS] = params_use_events(params),
      [USE_BONDS] = params_use_bonds(params),
  };
  return is_running[PARAMETERS[param].use];
}

// A teacher's parameters may wait for her to be drawn.
static void refuse_if_idle(Scenario *scenario, const cJSON *owner, Param param) {
  const Parameter *parameter = &PARAMETERS[param];
  const cJSON *node = node_member(node_member(owner, "params"), parameter->name);
  if (!node || scenario_uses(scenario, param) || !NEEDS[parameter->use]) return;
  source_error(&scenario->source, node,
               "%s has no effect under the rules in force: it needs %s. Remove it, or change the "
               "preset.",
               parameter->name, NEEDS[parameter->use]);
}

static void refuse_idle_params(Scenario *scenario) {
  Params preset = params_of_preset(scenario->preset);
  for (int param = 0; param < PARAM_COUNT; param++) {
    double usual = preset.value[param];
    if (scenario->params.value[param] != usual) {
      refuse_if_idle(scenario, scenario->source.root, param);
    }
    for (int i = 0; param < TRAIT_COUNT && i < scenario->crowd_count; i++) {
      const Crowd *crowd = &scenario->crowds[i];
      Distribution trait = crowd->traits[param];
      if (trait.min != usual || trait.max != usual) refuse_if_idle(scenario, crowd->node, param);
    }
  }
}

void refuse_combinations(Scenario *scenario) {
  const Params *params = &scenario->params;
  bool has_teacher = scenario->leader_count > 0;
  bool has_doorways = scenario->doorway_count > 0;
  const char *without_teacher = "Use the preset preschool, or draw an A for each L";
  const struct {
    bool is_found;
    const char *key, *feature, *rule, *remedy;
  } clashes[] = {
      {has_teacher && params_use_costs(params), "map", "a teacher", "choice=cheapest",
       without_teacher},
      {has_teacher && params_use_events(params), "map", "a teacher", "clock=events",
       without_teacher},
      {has_teacher && params_use_bonds(params), "map", "a teacher", "cycles=wait", without_teacher},
      {scenario->thin_wall_count > 0 && params_use_costs(params), "thinWalls", "thin walls",
       "choice=cheapest", "Draw them as #"},
      {has_doorways && params_use_costs(params), "doorways", "doorways", "choice=cheapest",
       "Draw exits there"},
      {has_doorways && params_use_events(params), "doorways", "doorways", "clock=events",
       "Draw exits there"},
  };
  Source *source = &scenario->source;
  for (size_t i = 0; i < sizeof clashes / sizeof *clashes; i++) {
    if (!clashes[i].is_found) continue;
    source_error(source, node_member(source->root, clashes[i].key),
                 "%s cannot be combined with %s. %s.", clashes[i].feature, clashes[i].rule,
                 clashes[i].remedy);
  }
  refuse_idle_params(scenario);
}
