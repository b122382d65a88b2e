// What a teacher can be told to do.

#pragma once

#include "scenario/parameters.h"
#include "scenario/source.h"

// When a goal is done. Each model has its own test of these.
typedef enum Until {
  UNTIL_GATHERED, // the class is together at the place
  UNTIL_PASSED,   // all the children are past the leader
  UNTIL_OUT,      // never: the place is an exit, and the goal ends the script
} Until;

// The rules read these properties, and never ask for a kind by name.
typedef struct GoalKind {
  const char *word;
  const char *letter;     // of the thesis's short form; null if it has none
  bool leader_goes_alone; // and the children go on
  Until until;
} GoalKind;

// Ends with null.
extern const GoalKind *const GOAL_KINDS[];

typedef struct Place {
  const char *name;
  Point cell;
  bool is_valid;
} Place;

typedef struct Goal {
  const GoalKind *kind;
  bool has_cell; // false for the nearest exit
  Point cell;
  const Place *place;
  Mode mode;
  int wait_steps;
  const cJSON *node;
  int entry;       // in "goals", where comments and blank lines count too
  Span place_span; // within the entry
  int owner;       // the class whose own goal it is, or -1
} Goal;

// What a script that names no exit ends with.
extern const Goal NEAREST_EXIT;

typedef struct Script {
  Goal *goals;
  int count;
} Script;

static inline bool goal_is_exit(const Goal *goal) { return goal->kind->until == UNTIL_OUT; }

// One past the last is the exit that the script leaves unsaid.
static inline const Goal *script_goal(const Script *script, int index) {
  return index < script->count ? &script->goals[index] : &NEAREST_EXIT;
}

// The index of the exit goal that ends a script, or its count if that is left unsaid.
int script_exit_goal(const Script *script);
