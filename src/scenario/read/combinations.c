// Which rules run together. This is the one place that refuses a combination.

#include "scenario/read/sections.h"

static const char *const NEEDS[USE_COUNT] = {
    [USE_CELLS] = "a choice other than cheapest",
    [USE_COSTS] = "choice=cheapest",
    [USE_PREDICTION] = "choice=prediction",
    [USE_EVENTS] = "clock=events",
    [USE_BONDS] = "cycles=wait",
    [USE_SPEEDS] = "clock=speeds, as in the preset preschool",
    [USE_PACED_CLASSES] = "clock=speeds, as in the preset preschool",
    [USE_PAPER_CELLS] = "a paper's rules for whole cells",
    [USE_GUIDES] = "the rules of suty-2023",
    [USE_NO_SPEEDS] = "a clock other than speeds",
};

static bool is_in_use(const Params *params, Param param, bool has_teacher) {
  bool has_speeds = params_use_speeds(params);
  const bool is_running[USE_COUNT] = {
      [USE_ALWAYS] = true,
      [USE_CLASSES] = has_teacher,
      [USE_CELLS] = !params_use_costs(params),
      [USE_COSTS] = params_use_costs(params),
      [USE_PREDICTION] = param_int(params, PARAM_CHOICE) == CHOICE_PREDICTION,
      [USE_EVENTS] = params_use_events(params),
      [USE_BONDS] = params_use_bonds(params),
      [USE_SPEEDS] = has_speeds,
      [USE_PACED_CLASSES] = has_speeds && has_teacher,
      [USE_PAPER_CELLS] = !has_speeds && !params_use_costs(params),
      [USE_GUIDES] = !has_speeds && has_teacher,
      [USE_NO_SPEEDS] = param_int(params, PARAM_CLOCK) != CLOCK_SPEEDS,
  };
  return is_running[PARAMETERS[param].use];
}

bool scenario_uses(const Scenario *scenario, Param param) {
  return is_in_use(&scenario->params, param, scenario->leader_count > 0);
}

// A teacher's parameters may wait for her to be drawn.
static void refuse_if_idle(Scenario *scenario, const cJSON *owner, Param param) {
  const Parameter *parameter = &PARAMETERS[param];
  const cJSON *node = node_member(node_member(owner, "params"), parameter->name);
  if (!node || is_in_use(&scenario->params, param, true)) return;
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
    for (int i = 0; param < TRAIT_COUNT && i < scenario->class_count; i++) {
      const Class *class = &scenario->classes[i];
      if (class->traits[param].is_given) refuse_if_idle(scenario, class->node, param);
    }
  }
}

void refuse_combinations(Scenario *scenario) {
  const Params *params = &scenario->params;
  bool has_teacher = scenario->leader_count > 0;
  bool has_doorways = scenario->doorway_count > 0;
  const char *without_teacher =
      "Use the preset preschool, or draw an adult in her place (an A for each L in the text)";
  const char *without_doorways =
      "Remove them: a door is a gap in a wall, and the way out of the building is an exit";
  bool has_speeds = params_use_speeds(params);
  bool assigns_exits = false;
  bool has_widths = false;
  for (int i = 0; i < scenario->crowd_count; i++) assigns_exits |= scenario->crowds[i].exit != NULL;
  for (int i = 0; i < scenario->gate_count; i++) has_widths |= scenario->gates[i].metres > 0;
  const char *paper = "a paper's clock";
  const char *real = "Use the preset preschool, adults or design";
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
       "choice=cheapest", "Draw them as walls (# in the text)"},
      {has_doorways && params_use_costs(params), "doorways", "doorways", "choice=cheapest",
       without_doorways},
      {has_doorways && params_use_events(params), "doorways", "doorways", "clock=events",
       without_doorways},
      {has_doorways && has_speeds, "doorways", "doorways", "clock=speeds", without_doorways},
      {!has_speeds && scenario->stair_count > 0, "stairs", "stairs", paper, real},
      {!has_speeds && scenario->closure_count > 0, "closures", "closures", paper, real},
      {!has_speeds && assigns_exits, "crowds", "a crowd's exit", paper, real},
      {!has_speeds && has_widths, "gates", "a door's true width", paper, real},
      {has_speeds && params->value[PARAM_STEP_SECONDS] > 1, "params", "a step of over 1 s",
       "clock=speeds", "Shorten stepSeconds"},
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
