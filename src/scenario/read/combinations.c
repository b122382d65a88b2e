// Refuses what the model lacks a feature for: parts of a plan, and parameters.

#include "scenario/read/sections.h"

static const struct {
  Features needs, lacks;
  bool needs_teacher;
  const char *rules; // that have it
} USES[USE_COUNT] = {
    [USE_CLASSES] = {.needs_teacher = true},
    [USE_CELLS] = {FEATURE_WHOLE_CELLS, .rules = "a choice other than cheapest"},
    [USE_COSTS] = {FEATURE_COST_FIELD, .rules = "choice=cheapest"},
    [USE_PREDICTION] = {FEATURE_PREDICTION, .rules = "choice=prediction"},
    [USE_EVENTS] = {FEATURE_EVENT_TIME, .rules = "clock=events"},
    [USE_BONDS] = {FEATURE_BONDS, .rules = "cycles=wait"},
    [USE_SPEEDS] = {FEATURE_SPEEDS, .rules = "clock=speeds, as in the preset preschool"},
    [USE_REAL_CLASSES] = {FEATURE_SPEEDS, .needs_teacher = true,
                          .rules = "clock=speeds, as in the preset preschool"},
    [USE_PAPER_CELLS] = {FEATURE_FLOOR_FIELD, .rules = "a paper's rules for whole cells"},
    [USE_GUIDES] = {.lacks = FEATURE_SPEEDS, true, "the rules of suty-2023"},
    [USE_NO_SPEEDS] = {FEATURE_RULE_OF_CHOICE, .rules = "a clock other than speeds"},
};

static bool has_rules_for(Features features, Param param) {
  Use use = PARAMETERS[param].use;
  return (features & (USES[use].needs | USES[use].lacks)) == USES[use].needs;
}

bool param_needs_teacher(Param param) { return USES[PARAMETERS[param].use].needs_teacher; }

bool scenario_uses(const Scenario *scenario, Param param) {
  return has_rules_for(scenario->features, param) &&
         (scenario->leader_count > 0 || !param_needs_teacher(param));
}

// A teacher's parameters may wait for her to be drawn.
static void refuse_if_idle(Scenario *scenario, const cJSON *owner, Param param) {
  const Parameter *parameter = &PARAMETERS[param];
  const cJSON *node = node_member(node_member(owner, "params"), parameter->name);
  if (!node || has_rules_for(scenario->features, param)) return;
  source_error(&scenario->source, node,
               "%s has no effect under the rules in force: it needs %s. Remove it, or change the "
               "preset.",
               parameter->name, USES[parameter->use].rules);
}

static void refuse_idle_params(Scenario *scenario) {
  Params preset = params_of_preset(scenario->preset);
  for (int param = 0; param < PARAM_COUNT; param++) {
    double of_preset = preset.value[param];
    if (scenario->params.value[param] != of_preset) {
      refuse_if_idle(scenario, scenario->source.root, param);
    }
    for (int i = 0; param < TRAIT_COUNT && i < scenario->crowd_count; i++) {
      const Crowd *crowd = &scenario->crowds[i];
      Distribution trait = crowd->traits[param];
      if (trait.min != of_preset || trait.max != of_preset)
        refuse_if_idle(scenario, crowd->node, param);
    }
    for (int i = 0; param < TRAIT_COUNT && i < scenario->class_count; i++) {
      const Class *class = &scenario->classes[i];
      if (class->traits[param].is_given) refuse_if_idle(scenario, class->node, param);
    }
  }
}

// The setting that keeps a feature from the model in force.
static const char *rule_without(Feature missing, Features features) {
  if (!(missing & (FEATURE_CLASSES | FEATURE_THIN_WALLS | FEATURE_DOORWAYS)))
    return features & FEATURE_SPEEDS ? "this model" : "a paper's clock";
  if (features & FEATURE_COST_FIELD) return "choice=cheapest";
  if (features & FEATURE_EVENT_TIME) return "clock=events";
  if (features & FEATURE_BONDS) return "cycles=wait";
  return features & FEATURE_SPEEDS ? "clock=speeds" : "this model";
}

void refuse_combinations(Scenario *scenario) {
  bool assigns_exits = false;
  bool has_widths = false;
  for (int i = 0; i < scenario->crowd_count; i++) assigns_exits |= scenario->crowds[i].exit != NULL;
  for (int i = 0; i < scenario->gate_count; i++) has_widths |= scenario->gates[i].metres > 0;
  const char *real = "Use the preset preschool, adults or design";
  const struct {
    bool is_there;
    Feature feature;
    const char *key, *name, *remedy;
  } parts[] = {
      {scenario->leader_count > 0, FEATURE_CLASSES, "map", "a teacher",
       "Use the preset preschool, or draw an adult in her place (an A for each L in the text)"},
      {scenario->thin_wall_count > 0, FEATURE_THIN_WALLS, "thinWalls", "thin walls",
       "Draw them as walls (# in the text)"},
      {scenario->doorway_count > 0, FEATURE_DOORWAYS, "doorways", "doorways",
       "Remove them: a door is a gap in a wall, and the way out of the building is an exit"},
      {scenario->stair_count > 0, FEATURE_STAIRS, "stairs", "stairs", real},
      {scenario->closure_count > 0, FEATURE_CLOSURES, "closures", "closures", real},
      {assigns_exits, FEATURE_ASSIGNED_EXITS, "crowds", "a crowd's exit", real},
      {has_widths, FEATURE_TRUE_WIDTHS, "gates", "a door's true width", real},
  };
  Source *source = &scenario->source;
  for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
    if (!parts[i].is_there || scenario->features & parts[i].feature) continue;
    source_error(source, node_member(source->root, parts[i].key),
                 "%s cannot be combined with %s. %s.", parts[i].name,
                 rule_without(parts[i].feature, scenario->features), parts[i].remedy);
  }
  if (scenario->features & FEATURE_SPEEDS && scenario->params.value[PARAM_STEP_SECONDS] > 1) {
    source_error(source, node_member(source->root, "params"),
                 "a step of over 1 s cannot be combined with clock=speeds. Shorten stepSeconds.");
  }
  refuse_idle_params(scenario);
}
