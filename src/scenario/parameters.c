#include "scenario/parameters.h"

#include "scenario/size_limits.h"

#include <stddef.h>

const char *const PRESET_NAMES[] = {"preschool", "suty-2023", NULL};

const char *const PRESET_DESCRIPTIONS[] = {
    "Pre-school classes behind their teachers. Its values are those of suty-2023.",
    "A teacher and paired children, as in Šutý's thesis (2023), quirks included.",
};

const char *const MODE_NAMES[] = {"front", "back", NULL};
static const char *const WAIT_FROM_NAMES[] = {"arrival", "gathered", NULL};

// Each row's `presets` are in the order of PRESET_NAMES.
const Parameter PARAMETERS[] = {
    [PARAM_KS] =
        {
            .name = "kS",
            .label = "Pull of the way",
            .help = "How strongly people keep to the shortest way. At 0 they wander.",
            .max = 100,
            .slider = {0, 10, 0.1},
            .presets = {3, 3},
        },
    [PARAM_KO] =
        {
            .name = "kO",
            .label = "Avoid occupied cells",
            .help = "At 0 people queue behind each other; at 1 they always step round.",
            .max = 1,
            .slider = {0, 1, 0.05},
            .presets = {0, 0},
        },
    [PARAM_KD] =
        {
            .name = "kD",
            .label = "Avoid diagonals",
            .help = "The penalty on diagonal moves. At 1 nobody makes one.",
            .max = 1,
            .slider = {0, 1, 0.05},
            .presets = {0, 0},
        },
    [PARAM_FOLLOWER_DURATION] =
        {
            .name = "followerDuration",
            .label = "Child's move",
            .help = "How long a child's move takes, far from the teacher. A step is 2 timesteps.",
            .type = TYPE_INTEGER,
            .unit = "timesteps",
            .min = 1,
            .max = 100,
            .slider = {1, 10, 1},
            .presets = {3, 3},
        },
    [PARAM_LEADER_DURATION] =
        {
            .name = "leaderDuration",
            .label = "Teacher's move",
            .help = "How long a move of the guide takes, the point that the teacher and class "
                    "follow. It doubles while someone straggles.",
            .type = TYPE_INTEGER,
            .unit = "timesteps",
            .min = 1,
            .max = 100,
            .slider = {1, 10, 1},
            .presets = {2, 2},
        },
    [PARAM_LEADER] =
        {
            .name = "leader",
            .label = "Teacher",
            .help = "Off removes the teacher and every goal but the exit.",
            .type = TYPE_SWITCH,
            .presets = {true, true},
        },
    [PARAM_PAIRS] =
        {
            .name = "pairs",
            .label = "Walk in pairs",
            .help = "Children who stand side by side take hands and move as one.",
            .type = TYPE_SWITCH,
            .presets = {true, true},
        },
    [PARAM_START_MODE] =
        {
            .name = "startMode",
            .label = "Teacher starts at",
            .help = "Where the teacher walks until a goal says otherwise.",
            .type = TYPE_CHOICE,
            .choices = MODE_NAMES,
            .presets = {MODE_FRONT, MODE_FRONT},
        },
    [PARAM_PENALTY] =
        {
            .name = "penalty",
            .label = "Facing penalty",
            .help = "How much a pair near the teacher shuns manoeuvres that face the wrong way.",
            .max = 1,
            .slider = {0, 1, 0.05},
            .presets = {1, 1},
        },
    [PARAM_CORNER_FACTOR] =
        {
            .name = "cornerFactor",
            .label = "Cutting corners",
            .help = "The weight of a pair's manoeuvre that cuts a corner. At 0 no pair does.",
            .max = 1,
            .slider = {0, 1, 0.05},
            .presets = {0.5, 0.5},
        },
    [PARAM_PATIENCE] =
        {
            .name = "patience",
            .label = "Let go after",
            .help = "Pairs let go once nobody has got any further for this long.",
            .type = TYPE_INTEGER,
            .unit = "steps",
            .min = 1,
            .max = MAX_STEPS,
            .presets = {60, 60},
        },
    [PARAM_WAIT_FROM] =
        {
            .name = "waitFrom",
            .label = "A wait starts on",
            .help = "Whether a goal's wait counts from the first arrival, or from when the class "
                    "has gathered or passed.",
            .type = TYPE_CHOICE,
            .choices = WAIT_FROM_NAMES,
            .presets = {WAIT_FROM_ARRIVAL, WAIT_FROM_ARRIVAL},
        },
    [PARAM_OVERLOOK_RESTING] =
        {
            .name = "overlookResting",
            .label = "Overlook those who rest",
            .help = "A quirk of Šutý's program: whoever last stood still is not avoided, waited "
                    "for or counted in the heat map.",
            .type = TYPE_SWITCH,
            .presets = {true, true},
        },
    [PARAM_CELL_METRES] =
        {
            .name = "cellMetres",
            .label = "Cell size",
            .help = "The side of a cell.",
            .unit = "m",
            .min = 0.05,
            .max = 10,
            .presets = {0.4, 0.4},
        },
    [PARAM_STEP_SECONDS] =
        {
            .name = "stepSeconds",
            .label = "Step length",
            .help = "The time that a step stands for. It is nominal where the paper has no clock.",
            .unit = "s",
            .min = 0.001,
            .max = 60,
            .presets = {1.0 / 3, 1.0 / 3},
        },
    [PARAM_MAX_STEPS] =
        {
            .name = "maxSteps",
            .label = "Longest run",
            .help = "A run that lasts this long ends as stalled.",
            .type = TYPE_INTEGER,
            .unit = "steps",
            .min = 1,
            .max = MAX_STEPS,
            .presets = {100000, 100000},
        },
    [PARAM_STALL_STEPS] =
        {
            .name = "stallSteps",
            .label = "Longest standstill",
            .help = "A run ends as stalled after this long in which nobody gets any further.",
            .type = TYPE_INTEGER,
            .unit = "steps",
            .min = 1,
            .max = MAX_STEPS,
            .presets = {1000, 1000},
        },
};

Params params_of_preset(Preset preset) {
  Params params;
  for (int param = 0; param < PARAM_COUNT; param++) {
    params.value[param] = PARAMETERS[param].presets[preset];
  }
  return params;
}
