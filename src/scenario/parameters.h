// The one table of parameters and presets. Checks, forms, help and docs all come from it.

#pragma once

#include <stdbool.h>

typedef enum Preset { PRESET_PRESCHOOL, PRESET_SUTY, PRESET_COUNT } Preset;

extern const char *const PRESET_NAMES[PRESET_COUNT + 1];
extern const char *const PRESET_DESCRIPTIONS[PRESET_COUNT];

typedef enum Param {
  // Traits belong to a person, so a crowd may have its own.
  PARAM_KS,
  PARAM_KO,
  PARAM_KD,
  PARAM_FOLLOWER_DURATION,
  TRAIT_COUNT,

  PARAM_LEADER_DURATION = TRAIT_COUNT,
  PARAM_LEADER,
  PARAM_PAIRS,
  PARAM_START_MODE,
  PARAM_PENALTY,
  PARAM_CORNER_FACTOR,
  PARAM_PATIENCE,
  PARAM_WAIT_FROM,
  PARAM_OVERLOOK_RESTING,
  PARAM_CELL_METRES,
  PARAM_STEP_SECONDS,
  PARAM_MAX_STEPS,
  PARAM_STALL_STEPS,
  PARAM_COUNT
} Param;

// The values of choices, in the order of their names.
typedef enum Mode { MODE_UNCHANGED = -1, MODE_FRONT, MODE_BACK } Mode;
typedef enum WaitFrom { WAIT_FROM_ARRIVAL, WAIT_FROM_GATHERED } WaitFrom;

extern const char *const MODE_NAMES[];

typedef enum ParamType { TYPE_NUMBER, TYPE_INTEGER, TYPE_SWITCH, TYPE_CHOICE } ParamType;

typedef struct Parameter {
  const char *name;
  const char *label;
  ParamType type;
  double min, max;
  double slider[3];           // from, to and step of the range worth exploring; zeros for none
  const char *const *choices; // ends with null
  const char *unit;
  const char *help;
  double presets[PRESET_COUNT];
} Parameter;

extern const Parameter PARAMETERS[PARAM_COUNT];

// A value for every parameter: 0 or 1 for a switch, and the index of a choice.
typedef struct Params {
  double value[PARAM_COUNT];
} Params;

Params params_of_preset(Preset preset);

static inline bool param_on(const Params *params, Param param) { return params->value[param] != 0; }

static inline int param_int(const Params *params, Param param) { return (int)params->value[param]; }
