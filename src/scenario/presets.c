#include "scenario/presets.h"

#include <stddef.h>

const char *const PRESET_NAMES[] = {"preschool",   "adults",      "design",   "suty-2023",
                                    "hotlib-2023", "hrabak-2013", "evac-sim", NULL};

typedef struct Setting {
  Param param;
  double value;
} Setting;

// Where a preset differs from the parameters' default values, which are those of Šutý's
// thesis and, for real people, of Weidmann's adults. docs/models/real-people.md has the sources.
#define SETTINGS(...) ((const Setting[]){__VA_ARGS__, {PARAM_COUNT, 0}})

// clang-format off
#define REAL_PEOPLE {PARAM_CLOCK, CLOCK_SPEEDS}, {PARAM_KS, 12}, {PARAM_OVERLOOK_RESTING, false}
// clang-format on

static const struct {
  const char *description;
  const Setting *settings;
} PRESETS[] = {
    [PRESET_PRESCHOOL] = {"Pre-school classes behind their teachers, in metres and seconds.",
                          SETTINGS(REAL_PEOPLE, {PARAM_SPEED, 1}, {PARAM_STAIR_UP, 0.57},
                                   {PARAM_STAIR_DOWN, 0.57}, {PARAM_LEASH, 0.75},
                                   {PARAM_TIME_GAP, 0.82})},
    [PRESET_ADULTS] = {"Adults, fitted to laboratory flows through doors and corridors.",
                       SETTINGS(REAL_PEOPLE, {PARAM_PAIRS, false}, {PARAM_TIME_GAP, 0.8})},
    [PRESET_DESIGN] = {"Adults held to the design flow of 1.33 persons a metre a second.",
                       SETTINGS(REAL_PEOPLE, {PARAM_PAIRS, false}, {PARAM_TIME_GAP, 1.54})},
    [PRESET_SUTY] = {"A teacher and paired children, as in Šutý's thesis (2023), quirks included.",
                     NULL},
    [PRESET_HOTLIB] =
        {"A crowd with bonds, friction and aggressiveness, as in Hotlib's thesis (2023).",
         SETTINGS({PARAM_CHOICE, CHOICE_MIXTURE}, {PARAM_CYCLES, CYCLES_WAIT},
                  {PARAM_OVERLOOK_RESTING, false}, {PARAM_KS, 3.5}, {PARAM_KO, 0.9},
                  {PARAM_KD, 0.7}, {PARAM_AGGRESSIVENESS, 0.14}, {PARAM_FRICTION, 0.3},
                  {PARAM_EXIT_FRICTION, 0.8})},
    [PRESET_HRABAK] =
        {"Event time, bonds and predicted moves, as in Hrabák, Bukáček and Krbálek (2013).",
         SETTINGS({PARAM_CHOICE, CHOICE_PREDICTION}, {PARAM_CYCLES, CYCLES_WAIT},
                  {PARAM_CLOCK, CLOCK_EVENTS}, {PARAM_OVERLOOK_RESTING, false}, {PARAM_KO, 0.2},
                  {PARAM_KD, 0.8}, {PARAM_FRICTION, 0.9}, {PARAM_EXIT_FRICTION, 0.9},
                  {PARAM_CELL_METRES, 0.5}, {PARAM_STEP_SECONDS, 0.32})},
    [PRESET_EVAC_SIM] =
        {"People who share cells and shun crowds, as in Downes and Smith's Evac Sim (2020).",
         SETTINGS({PARAM_CHOICE, CHOICE_CHEAPEST}, {PARAM_SQUEEZE, true},
                  {PARAM_OVERLOOK_RESTING, false}, {PARAM_MAX_STEPS, 20000})},
};

const char *preset_description(Preset preset) { return PRESETS[preset].description; }

bool preset_is_for_adults(Preset preset) {
  return preset == PRESET_ADULTS || preset == PRESET_DESIGN;
}

Params params_of_preset(Preset preset) {
  Params params;
  for (int param = 0; param < PARAM_COUNT; param++)
    params.value[param] = PARAMETERS[param].default_value;
  const Setting *setting = PRESETS[preset].settings;
  for (; setting && setting->param != PARAM_COUNT; setting++) {
    params.value[setting->param] = setting->value;
  }
  return params;
}
