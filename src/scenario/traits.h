// Who has which value of a trait. A crowd's own value comes before the class's, and that before the
// scenario's. These need the classes that `world_find_classes` has found.

#pragma once

#include "scenario/scenario.h"

typedef struct TraitValues {
  double min, max; // min > max if nobody is there
  bool some_share; // someone has the scenario's value
  bool some_own;   // someone has a class's or a crowd's
} TraitValues;

// `crowd` may be `crowd_count`, for the children who are drawn on the map.
TraitValues trait_values_of_crowd(const Scenario *scenario, Param trait, int crowd);

TraitValues trait_values_of_children(const Scenario *scenario, Param trait);
TraitValues trait_values(const Scenario *scenario, Param trait);

static inline bool is_anyone_there(TraitValues values) {
  return values.some_share || values.some_own;
}
