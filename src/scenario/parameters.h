// The one table of parameters. Checks, forms, help and docs all come from it.

#pragma once

#include <stdbool.h>

typedef enum Param {
  // Traits belong to a person, so a crowd may have its own.
  PARAM_SPEED,
  PARAM_DELAY,
  PARAM_TIME_GAP,
  PARAM_STAIR_UP,
  PARAM_STAIR_DOWN,
  PARAM_KS,
  PARAM_KO,
  PARAM_KD,
  PARAM_KP,
  PARAM_AGGRESSIVENESS,
  PARAM_FOLLOWER_DURATION,
  PARAM_PERIOD,
  PARAM_CELLS_PER_STEP,
  TRAIT_COUNT,

  PARAM_CHOOSES_EXIT = TRAIT_COUNT,
  PARAM_CROWDING,
  PARAM_LEASH,
  PARAM_SIGHT,
  PARAM_FRICTION,
  PARAM_EXIT_FRICTION,
  PARAM_DIAGONAL_TIME,
  PARAM_PERSON_WEIGHT,
  PARAM_SPACING,
  PARAM_WAIT,
  PARAM_NEIGHBOURS,
  PARAM_LEADER_DURATION,
  PARAM_LEADER,
  PARAM_PAIRS,
  PARAM_START_MODE,
  PARAM_PENALTY,
  PARAM_CORNER_FACTOR,
  PARAM_PATIENCE,
  PARAM_WAIT_FROM,
  PARAM_CHOICE,
  PARAM_FIELD,
  PARAM_CLOCK,
  PARAM_CYCLES,
  PARAM_BONDS,
  PARAM_SQUEEZE,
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
typedef enum Choice {
  CHOICE_ATTRACTION,
  CHOICE_MIXTURE,
  CHOICE_PREDICTION,
  CHOICE_CHEAPEST
} Choice;
typedef enum FieldShape { FIELD_WALKING, FIELD_STRAIGHT, FIELD_FUNNEL } FieldShape;
typedef enum Clock { CLOCK_STEPS, CLOCK_EVENTS, CLOCK_SPEEDS } Clock;
typedef enum Cycles { CYCLES_ROTATE, CYCLES_WAIT } Cycles;

extern const char *const MODE_NAMES[];

typedef enum ParamType { TYPE_NUMBER, TYPE_INTEGER, TYPE_SWITCH, TYPE_CHOICE } ParamType;

// What must be running for a parameter to matter.
typedef enum Use {
  USE_ALWAYS,
  USE_CLASSES,
  USE_CELLS, // people take up whole cells
  USE_COSTS, // they do not, and walk down a field of costs
  USE_PREDICTION,
  USE_EVENTS,
  USE_BONDS,
  USE_SPEEDS,
  USE_REAL_CLASSES,
  USE_PAPER_CELLS, // whole cells, by a clock other than speeds
  USE_GUIDES,      // classes, by such a clock
  USE_NO_SPEEDS,
  USE_COUNT
} Use;

typedef struct Parameter {
  const char *name;
  const char *label;
  ParamType type;
  Use use;
  double min, max;
  bool ends_only;             // nothing between them
  double slider[3];           // from, to and step of the range worth exploring; zeros for none
  const char *const *choices; // ends with null
  const char *unit;
  const char *help;
  double default_value; // unless a preset says otherwise
} Parameter;

extern const Parameter PARAMETERS[PARAM_COUNT];

// A value for every parameter: 0 or 1 for a switch, and the index of a choice.
typedef struct Params {
  double value[PARAM_COUNT];
} Params;

static inline bool param_on(const Params *params, Param param) { return params->value[param] != 0; }

static inline int param_int(const Params *params, Param param) { return (int)params->value[param]; }

// Whether a choice has the value with this name.
bool param_is(const Params *params, Param param, const char *name);
