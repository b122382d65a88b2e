#include "scenario/traits.h"

#include <math.h>

static const TraitValues OF_NOBODY = {.min = INFINITY, .max = -INFINITY};

// `own` may be null.
static void include(TraitValues *values, const Scenario *scenario, Param trait,
                    const Distribution *own) {
  bool is_own = own && own[trait].is_given;
  values->min = fmin(values->min, is_own ? own[trait].min : scenario->params.value[trait]);
  values->max = fmax(values->max, is_own ? own[trait].max : scenario->params.value[trait]);
  values->some_own |= is_own;
  values->some_share |= !is_own;
}

static void include_class(TraitValues *values, const Scenario *scenario, Param trait,
                          const Teacher *teacher) {
  include(values, scenario, trait, teacher->class ? teacher->class->traits : NULL);
}

static void include_crowd(TraitValues *values, const Scenario *scenario, Param trait, int index) {
  const Crowd *crowd = index < scenario->crowd_count ? &scenario->crowds[index] : NULL;
  if (crowd && crowd->count == 0) return;
  if (crowd && (crowd->kind != KIND_CHILD || crowd->traits[trait].is_given)) {
    include(values, scenario, trait, crowd->traits);
    return;
  }
  if (scenario->has_no_teacher[index]) include(values, scenario, trait, NULL);
  for (int i = 0; i < scenario->leader_count; i++) {
    const Teacher *teacher = &scenario->teachers[i];
    if (teacher->leads && teacher->leads[index]) include_class(values, scenario, trait, teacher);
  }
}

TraitValues trait_values_of_class(const Scenario *scenario, Param trait, const Teacher *teacher) {
  TraitValues values = OF_NOBODY;
  include_class(&values, scenario, trait, teacher);
  return values;
}

TraitValues trait_values_of_crowd(const Scenario *scenario, Param trait, int crowd) {
  TraitValues values = OF_NOBODY;
  include_crowd(&values, scenario, trait, crowd);
  return values;
}

TraitValues trait_values_of_children(const Scenario *scenario, Param trait) {
  TraitValues values = trait_values_of_crowd(scenario, trait, scenario->crowd_count);
  for (int i = 0; i < scenario->crowd_count; i++) {
    if (scenario->crowds[i].kind == KIND_CHILD) include_crowd(&values, scenario, trait, i);
  }
  return values;
}

TraitValues trait_values(const Scenario *scenario, Param trait) {
  TraitValues values = trait_values_of_children(scenario, trait);
  if (trait == PARAM_FOLLOWER_DURATION) return values;
  for (int i = 0; i < scenario->crowd_count; i++) {
    if (scenario->crowds[i].kind != KIND_CHILD) include_crowd(&values, scenario, trait, i);
  }
  for (int i = 0; i < scenario->leader_count && param_on(&scenario->params, PARAM_LEADER); i++)
    include_class(&values, scenario, trait, &scenario->teachers[i]);
  if (scenario_has_drawn(scenario, KIND_ADULT)) include(&values, scenario, trait, NULL);
  return values;
}
