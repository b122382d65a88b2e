#include "scenario/goals.h"

static const GoalKind GATHER = {.word = "gather", .letter = "L", .until = UNTIL_GATHERED};
static const GoalKind GUARD = {
    .word = "guard", .letter = "G", .leader_goes_alone = true, .until = UNTIL_PASSED};
static const GoalKind EXIT = {.word = "exit", .letter = "E", .until = UNTIL_OUT};

const GoalKind *const GOAL_KINDS[] = {&GATHER, &GUARD, &EXIT, NULL};

const Goal NEAREST_EXIT = {.kind = &EXIT, .mode = MODE_UNCHANGED};

int script_exit_goal(const Script *script) {
  int index = 0;
  while (index < script->count && !goal_is_exit(&script->goals[index])) index++;
  return index;
}
