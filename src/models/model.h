// A model is one way of moving. It owns its state, and all that the rest of the engine sees of it
// is in this file: its bodies, its events and its classes.

#pragma once

#include "base/json.h"
#include "scenario/features.h"
#include "stats/series.h"
#include "world/world.h"

// A person's id. Those who are drawn on the map come first, and then the crowds in their order.
typedef int32_t Person;

enum { NOBODY = -1, NO_GROUP = -1 };

// Time is kept in whole ticks, since ties decide who conflicts. They are fine enough for periods in
// tenths, quarters and thirds of a step.
enum { TICKS_PER_STEP = 120 };

typedef struct Roster {
  Person *ids;
  int count;
} Roster;

// In the plan's unit, and anywhere: whole numbers are the centres of cells.
typedef struct Position {
  float x, y;
} Position;

enum {
  BODY_INSIDE = 1,      // not yet counted as out
  BODY_ON_MAP = 2,      // inside, or past a doorway and not yet at an exit
  BODY_TRAPPED = 4,     // inside, with no way out
  BODY_HELD_UP = 8,     // wants to move, and cannot
  BODY_OVERLOOKED = 16, // the model's own counts of heads miss them
};

// Entry i of each array is about the person `id[i]`. Whoever is out stays where they left.
typedef struct Bodies {
  int count;
  Person *id;
  float *x, *y;
  uint8_t *kind;   // a Kind
  uint8_t *facing; // a Facing
  uint8_t *state;  // BODY_ flags
  Person *partner; // or NOBODY
  int *group;      // the index of their class, or NO_GROUP
  int *held_ticks; // for which they have been held up in this run; null without FEATURE_QUEUES
} Bodies;

typedef struct Departure {
  Person person;
  int exit;                  // of the world's exits
  unsigned step : 24;        // from 0
  unsigned tick_in_step : 8; // up to TICKS_PER_STEP, which is its end
} Departure;

static inline int departure_tick(Departure departure) {
  return (int)departure.step * TICKS_PER_STEP + (int)departure.tick_in_step;
}

// One move of one person, which ends on the floor where it began.
typedef struct MoveEvent {
  Person person;
  Position from, to;
  int tick;
  bool leaves; // it takes them out
} MoveEvent;

// What has happened in a run. The model writes it, and the run clears it.
typedef struct Events {
  Departure *departures; // in their order
  int departure_count;
  Roster leavers;         // those who left the map in the last step
  int trapped;            // of those inside
  int last_progress_step; // the last step, counted from 1, in which anyone got any further

  // Only while something listens, and only the moves that start on a watched cell.
  void (*on_move)(void *listener, MoveEvent event);
  void *listener;
  const uint8_t *is_watched;
} Events;

static inline void events_add_departure(Events *events, Departure departure) {
  events->departures[events->departure_count++] = departure;
  events->last_progress_step = (int)departure.step + 1;
}

typedef enum Awaited {
  AWAITS_START,     // someone's start delay is running
  AWAITS_WAY,       // nothing but getting there
  AWAITS_STRAGGLER, // a child who lags
  AWAITS_GATHERING,
  AWAITS_PASSING, // of the children, past the teacher
  AWAITS_WAIT,    // the end of the goal's wait
} Awaited;

typedef struct ClassState {
  const Teacher *teacher;
  const Script *script;
  Person leader;       // NOBODY once she has left, or if `leader` is off
  int children;        // who are inside and have a way out
  int held_up;         // of those
  int goal;            // of the script's goals; one past the last for an exit that it leaves unsaid
  int goal_started_at; // a step
  Point aim;           // the goal's place, or the exit to which a closure has turned the class
  Point guide;
  Mode mode;
  Awaited awaits;
} ClassState;

// For a person who is no child in a class, or whose class has no teacher.
enum { NO_LEADER = -1 };

// The classes of a model that has them: one for each teacher who has a way out at the start.
typedef struct ModelClasses {
  int (*count)(const void *state);
  ClassState (*describe)(void *state, int group);
  // In place of its remaining goals. The script lasts until the next one, or the next reset.
  void (*set_script)(void *state, int group, const Script *script);
  // By person, on foot: to their teacher or, once she has left, to the exit.
  void (*leader_distances)(void *state, Distance *distances);
  // A list with the corners of the teacher's way to each goal.
  void (*write_route)(void *state, int group, Json *json);
} ModelClasses;

// A measure of a model's insides. Under a model that does not list it, its series stays empty.
typedef struct ModelMeasure {
  const char *name;
  void (*after_step)(const void *state, Series *series); // one of these two may be null
  void (*after_run)(const void *state, Series *series);
  void (*write)(const Series *series, Json *json, const char *key);
} ModelMeasure;

typedef struct Model {
  bool (*is_chosen)(const Params *params); // null for the last in models.c
  Features (*features)(const Params *params);

  // Takes from the arena all that any run will need. The state is of no use if the arena has
  // failed.
  void *(*create)(const Scenario *scenario, const World *world, Events *events, Arena *arena);
  // Places everyone, in the first world. All chance in a run comes from one generator of this seed.
  void (*reset)(void *state, uint64_t seed);
  void (*step)(void *state);
  // Fills in the people that `bodies->id` lists.
  void (*bodies)(const void *state, Bodies *bodies);

  // The rest may be null.

  // With FEATURE_CLOSURES: the world that the next closure leaves.
  void (*enter_world)(void *state, const World *world);
  // What a class follows, or those with NO_GROUP, at y * width + x. Infinite where there is no way.
  void (*field)(void *state, int group, float *values);
  const ModelClasses *classes;         // with FEATURE_CLASSES
  const ModelMeasure *const *measures; // ends with null
} Model;

// This is the one place that infers the model from the parameters.
const Model *model_for(const Params *params);
Features model_features(const Params *params);

// The measure with this index among those of all the models. Null after the last.
const ModelMeasure *model_measure(int index);
bool model_has_measure(const Model *model, const ModelMeasure *measure);
