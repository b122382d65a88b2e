// Who has which value of a trait. A crowd's own value comes before the class's, and that before the
// scenario's.

#pragma once

#include "base/random.h"
#include "scenario/scenario.h"

// For one person. `crowd` and `class` may be null.
static inline double draw_trait(const Scenario *scenario, Param trait, const Crowd *crowd,
                                const Class *class, Random *random) {
  bool is_crowds = crowd && crowd->traits[trait].is_given;
  if (!is_crowds && !class) return scenario->params.value[trait];
  Distribution own = is_crowds ? crowd->traits[trait] : class->traits[trait];
  if (own.min == own.max) return own.min;
  double fraction = own.levels ? random_below(random, own.levels) / (own.levels - 1.0)
                               : random_fraction(random_bits(random));
  return own.min + fraction * (own.max - own.min);
}

typedef struct TraitValues {
  double min, max; // min > max if nobody is there
  bool some_share; // someone has the scenario's value
  bool some_own;   // someone has a class's or a crowd's
} TraitValues;

// These need the classes that `world_find_classes` has found.

// `crowd` may be `crowd_count`, for the children who are drawn on the map.
TraitValues trait_values_of_crowd(const Scenario *scenario, Param trait, int crowd);

TraitValues trait_values_of_class(const Scenario *scenario, Param trait, const Teacher *teacher);
TraitValues trait_values_of_children(const Scenario *scenario, Param trait);
TraitValues trait_values(const Scenario *scenario, Param trait);

static inline bool is_anyone_there(TraitValues values) {
  return values.some_share || values.some_own;
}
