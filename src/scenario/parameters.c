#include "scenario/parameters.h"

#include "scenario/size_limits.h"

#include <string.h>

const char *const MODE_NAMES[] = {"front", "back", NULL};
static const char *const WAIT_FROM_NAMES[] = {"arrival", "gathered", NULL};
static const char *const CHOICE_NAMES[] = {"attraction", "mixture", "prediction", "cheapest", NULL};
static const char *const FIELD_NAMES[] = {"walking", "straight", "funnel", NULL};
static const char *const CLOCK_NAMES[] = {"steps", "events", "speeds", NULL};
static const char *const CYCLES_NAMES[] = {"rotate", "wait", NULL};

// clang-format off
const Parameter PARAMETERS[] = {
  [PARAM_SPEED] = {
    .name = "speed", .label = "Walking speed", .use = USE_SPEEDS,
    .unit = "m/s", .min = 0.05, .max = 5, .slider = {0.3, 2, 0.01}, .default_value = 1.34,
    .help = "On the level, with nobody in the way."},
  [PARAM_DELAY] = {
    .name = "delay", .label = "Start delay", .use = USE_SPEEDS,
    .unit = "s", .max = 3600, .slider = {0, 120, 1}, .default_value = 0,
    .help = "The pre-movement time: from the alarm to the first step."},
  [PARAM_TIME_GAP] = {
    .name = "timeGap", .label = "Gap behind a person", .use = USE_SPEEDS,
    .unit = "s", .max = 10, .slider = {0, 2, 0.01}, .default_value = 0.8,
    .help = "Nobody steps into a cell sooner than this after it is vacated. It slows a dense "
            "crowd, and sets the capacity of doors."},
  [PARAM_STAIR_UP] = {
    .name = "stairUp", .label = "Speed up stairs", .use = USE_SPEEDS,
    .unit = "m/s", .min = 0.05, .max = 5, .slider = {0.1, 1.2, 0.01}, .default_value = 0.61,
    .help = "Over the stair's length as it is drawn, and never above the walking speed."},
  [PARAM_STAIR_DOWN] = {
    .name = "stairDown", .label = "Speed down stairs", .use = USE_SPEEDS,
    .unit = "m/s", .min = 0.05, .max = 5, .slider = {0.1, 1.2, 0.01}, .default_value = 0.694,
    .help = "The same, going down."},
  [PARAM_KS] = {
    .name = "kS", .label = "Pull of the way", .use = USE_CELLS,
    .max = 100, .slider = {0, 15, 0.1}, .default_value = 3,
    .help = "How strongly people keep to the shortest way. At 0 they wander."},
  [PARAM_KO] = {
    .name = "kO", .label = "Avoid occupied cells", .use = USE_PAPER_CELLS,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 0,
    .help = "At 0 people queue behind each other; at 1 they always step round."},
  [PARAM_KD] = {
    .name = "kD", .label = "Avoid diagonals", .use = USE_PAPER_CELLS,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 0,
    .help = "The penalty on diagonal moves. At 1 nobody makes one."},
  [PARAM_KP] = {
    .name = "kP", .label = "Avoid predicted cells", .use = USE_PREDICTION,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 0.7,
    .help = "How much people shun a cell that someone else is heading for."},
  [PARAM_AGGRESSIVENESS] = {
    .name = "aggressiveness", .label = "Aggressiveness", .use = USE_CELLS,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 0,
    .help = "The most aggressive wins a contested cell. Among equals, it lessens the friction."},
  [PARAM_FOLLOWER_DURATION] = {
    .name = "followerDuration", .label = "Child's move", .use = USE_GUIDES,
    .type = TYPE_INTEGER, .unit = "timesteps", .min = 1, .max = 100, .slider = {1, 10, 1},
    .default_value = 3,
    .help = "How long a child's move takes, far from the teacher. A step is 2 timesteps."},
  [PARAM_PERIOD] = {
    .name = "period", .label = "Period", .use = USE_EVENTS,
    .unit = "steps", .min = 0.05, .max = 1000, .slider = {0.5, 3, 0.1}, .default_value = 1,
    .help = "The time from one of a person's moves to the next."},
  [PARAM_CELLS_PER_STEP] = {
    .name = "cellsPerStep", .label = "Speed", .use = USE_COSTS,
    .unit = "cells", .min = 0.01, .max = 1, .slider = {0.05, 1, 0.05}, .default_value = 0.3,
    .help = "How far a person walks in a step."},
  [PARAM_CHOOSES_EXIT] = {
    .name = "choosesExit", .label = "Turn from a jam", .use = USE_SPEEDS,
    .type = TYPE_SWITCH, .default_value = true,
    .help = "Adults who are held up, and have no exit assigned, turn once to a quicker one."},
  [PARAM_CROWDING] = {
    .name = "crowding", .label = "Slowing in a crowd", .use = USE_SPEEDS,
    .max = 0.9, .slider = {0, 0.9, 0.05}, .default_value = 0.15,
    .help = "The share of speed that is lost when all three cells ahead are taken or just left."},
  [PARAM_LEASH] = {
    .name = "leash", .label = "Length of the line", .use = USE_REAL_CLASSES,
    .unit = "m", .min = 0.4, .max = 100, .slider = {0.4, 2, 0.05}, .default_value = 0.5,
    .help = "How far a class may string out, for each child, before its head waits."},
  [PARAM_SIGHT] = {
    .name = "sight", .label = "Teacher's reach", .use = USE_CLASSES,
    .unit = "m", .max = 1000, .slider = {2, 30, 1}, .default_value = 10,
    .help = "A child farther than this from the teacher counts as away. It changes no run."},
  [PARAM_FRICTION] = {
    .name = "friction", .label = "Friction", .use = USE_CELLS,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 0,
    .help = "The chance that nobody moves when several people claim one cell."},
  [PARAM_EXIT_FRICTION] = {
    .name = "exitFriction", .label = "Friction at the exit", .use = USE_CELLS,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 0,
    .help = "The same for the doorways, or else the exits, and the floor next to them."},
  [PARAM_DIAGONAL_TIME] = {
    .name = "diagonalTime", .label = "Time of a diagonal", .use = USE_EVENTS,
    .min = 1, .max = 3, .slider = {1, 2, 0.05}, .default_value = 1.5,
    .help = "How many periods a diagonal move takes."},
  [PARAM_PERSON_WEIGHT] = {
    .name = "personWeight", .label = "Cost of a person", .use = USE_COSTS,
    .max = 100, .slider = {0, 3, 0.1}, .default_value = 2,
    .help = "What each person adds to the cost of their cell. At 0 people walk through each "
            "other."},
  [PARAM_SPACING] = {
    .name = "spacing", .label = "Keep a distance", .use = USE_COSTS,
    .type = TYPE_SWITCH, .default_value = true,
    .help = "Each person adds a tenth of that cost to the four cells beside them."},
  [PARAM_WAIT] = {
    .name = "wait", .label = "Wait in a crowd", .use = USE_COSTS,
    .type = TYPE_SWITCH, .default_value = true,
    .help = "People stand still unless the next cell is cheaper than their own."},
  [PARAM_NEIGHBOURS] = {
    .name = "neighbours", .label = "Neighbours", .use = USE_COSTS,
    .type = TYPE_INTEGER, .min = 4, .max = 8, .ends_only = true, .slider = {4, 8, 4}, .default_value = 4,
    .help = "Whether the distance to safety is counted over 4 neighbours or 8."},
  [PARAM_LEADER_DURATION] = {
    .name = "leaderDuration", .label = "Teacher's move", .use = USE_GUIDES,
    .type = TYPE_INTEGER, .unit = "timesteps", .min = 1, .max = 100, .slider = {1, 10, 1},
    .default_value = 2,
    .help = "How long a move of the guide takes, the point that the teacher and class follow. It "
            "doubles while someone straggles."},
  [PARAM_LEADER] = {
    .name = "leader", .label = "Teacher", .use = USE_CLASSES,
    .type = TYPE_SWITCH, .default_value = true,
    .help = "Off removes the teacher and every goal but the exit."},
  [PARAM_PAIRS] = {
    .name = "pairs", .label = "Walk in pairs", .use = USE_CLASSES,
    .type = TYPE_SWITCH, .default_value = true,
    .help = "Children who stand side by side take hands and move as one."},
  [PARAM_START_MODE] = {
    .name = "startMode", .label = "Teacher starts at", .use = USE_CLASSES,
    .type = TYPE_CHOICE, .choices = MODE_NAMES, .default_value = MODE_FRONT,
    .help = "Where the teacher walks until a goal says otherwise."},
  [PARAM_PENALTY] = {
    .name = "penalty", .label = "Facing penalty", .use = USE_GUIDES,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 1,
    .help = "How much a pair near the teacher shuns manoeuvres that face the wrong way."},
  [PARAM_CORNER_FACTOR] = {
    .name = "cornerFactor", .label = "Cutting corners", .use = USE_GUIDES,
    .max = 1, .slider = {0, 1, 0.05}, .default_value = 0.5,
    .help = "The weight of a pair's manoeuvre that cuts a corner. At 0 no pair does."},
  [PARAM_PATIENCE] = {
    .name = "patience", .label = "Let go after", .use = USE_GUIDES,
    .type = TYPE_INTEGER, .unit = "steps", .min = 1, .max = MAX_STEPS, .default_value = 60,
    .help = "Pairs let go once nobody has got any further for this long."},
  [PARAM_WAIT_FROM] = {
    .name = "waitFrom", .label = "A wait starts on", .use = USE_GUIDES,
    .type = TYPE_CHOICE, .choices = WAIT_FROM_NAMES, .default_value = WAIT_FROM_ARRIVAL,
    .help = "Whether a goal's wait counts from the first arrival, or from when the class has "
            "gathered or passed."},
  [PARAM_CHOICE] = {
    .name = "choice", .label = "Rule of choice", .use = USE_NO_SPEEDS,
    .type = TYPE_CHOICE, .choices = CHOICE_NAMES, .default_value = CHOICE_ATTRACTION,
    .help = "How those without a teacher pick a cell: as in Šutý, Hotlib, Hrabák or Evac Sim."},
  [PARAM_FIELD] = {
    .name = "field", .label = "Static field", .use = USE_PAPER_CELLS,
    .type = TYPE_CHOICE, .choices = FIELD_NAMES, .default_value = FIELD_WALKING,
    .help = "The distance to the exit that those without a teacher follow. Only walking leads "
            "round obstacles."},
  [PARAM_CLOCK] = {
    .name = "clock", .label = "Clock", .use = USE_CELLS,
    .type = TYPE_CHOICE, .choices = CLOCK_NAMES, .default_value = CLOCK_STEPS,
    .help = "Everyone acts once in a step, or each with a period, or at a speed in m/s."},
  [PARAM_CYCLES] = {
    .name = "cycles", .label = "Closed cycles", .use = USE_PAPER_CELLS,
    .type = TYPE_CHOICE, .choices = CYCLES_NAMES, .default_value = CYCLES_ROTATE,
    .help = "Whether people who each want the next one's cell move round, or wait."},
  [PARAM_BONDS] = {
    .name = "bonds", .label = "Follow at once", .use = USE_BONDS,
    .type = TYPE_SWITCH, .default_value = true,
    .help = "Whoever claims an occupied cell enters it the moment it is vacated."},
  [PARAM_SQUEEZE] = {
    .name = "squeeze", .label = "Squeeze past corners",
    .type = TYPE_SWITCH, .default_value = false,
    .help = "A diagonal move may pass between walls, thick or thin."},
  [PARAM_OVERLOOK_RESTING] = {
    .name = "overlookResting", .label = "Overlook those who rest", .use = USE_PAPER_CELLS,
    .type = TYPE_SWITCH, .default_value = true,
    .help = "A quirk of Šutý's program: whoever last stood still is not avoided, waited for or "
            "counted in the heat map."},
  [PARAM_CELL_METRES] = {
    .name = "cellMetres", .label = "Cell size",
    .unit = "m", .min = 0.05, .max = 10, .default_value = 0.4,
    .help = "The side of a cell. Real people are calibrated for 0.4 m alone."},
  [PARAM_STEP_SECONDS] = {
    .name = "stepSeconds", .label = "Step length",
    .unit = "s", .min = 0.001, .max = 60, .default_value = 1.0 / 3,
    .help = "The time that a step stands for. It is nominal where the paper has no clock."},
  [PARAM_MAX_STEPS] = {
    .name = "maxSteps", .label = "Longest run",
    .type = TYPE_INTEGER, .unit = "steps", .min = 1, .max = MAX_STEPS, .default_value = 100000,
    .help = "A run that lasts this long ends as stalled."},
  [PARAM_STALL_STEPS] = {
    .name = "stallSteps", .label = "Longest standstill",
    .type = TYPE_INTEGER, .unit = "steps", .min = 1, .max = MAX_STEPS, .default_value = 1000,
    .help = "A run ends as stalled after this long in which nobody gets any further."},
};
// clang-format on

bool param_is(const Params *params, Param param, const char *name) {
  return strcmp(PARAMETERS[param].choices[param_int(params, param)], name) == 0;
}
