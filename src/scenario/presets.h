// A preset is a named set of parameter values. A paper is a preset, and no rule asks which it is.

#pragma once

#include "scenario/parameters.h"

typedef enum Preset {
  PRESET_PRESCHOOL,
  PRESET_ADULTS,
  PRESET_DESIGN,
  PRESET_SUTY,
  PRESET_HOTLIB,
  PRESET_HRABAK,
  PRESET_EVAC_SIM,
  PRESET_COUNT
} Preset;

extern const char *const PRESET_NAMES[PRESET_COUNT + 1];

const char *preset_description(Preset preset);

// Whether its speeds are those measured of adults.
bool preset_is_for_adults(Preset preset);

Params params_of_preset(Preset preset);
