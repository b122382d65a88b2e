// A scenario: text in, checked values out.

#pragma once

#include "base/numbering.h"
#include "scenario/features.h"
#include "scenario/goals.h"
#include "scenario/presets.h"
#include "scenario/source.h"

enum {
  SYMBOL_WALL = '#',
  SYMBOL_FLOOR = '.',
  SYMBOL_OUTDOOR = ',',
  SYMBOL_EXIT = 'E',
  SYMBOL_LEADER = 'L',
  SYMBOL_CHILD = 'D',
  SYMBOL_ADULT = 'A',
};

typedef enum Kind { KIND_ADULT, KIND_CHILD, KIND_LEADER } Kind;

extern const char *const KIND_NAMES[];
extern const char *const FACING_NAMES[];

// A value that each person draws between `min` and `max`: one of `levels`, or any if that is 0.
typedef struct Distribution {
  double min, max;
  int levels;
  bool is_given; // else it is the scenario's value
} Distribution;

typedef struct Class {
  const char *name;
  const char *colour; // may be null
  Point teacher;
  bool has_script; // else it follows the scenario's
  Script script;
  Distribution traits[TRAIT_COUNT];
  const Label *label; // its teacher's; null if it has none
  const cJSON *node;
} Class;

// Each has a class, whether or not "classes" lists it.
typedef struct Teacher {
  Point cell;
  const Class *class; // may be null
  const Label *label;
  // By crowd, and then for those drawn on the map: whether any of the children can be in her class.
  bool *leads;
} Teacher;

typedef struct Crowd {
  const char *name; // may be empty
  Kind kind;
  int count;
  int people_before; // in the crowds above it, whose ids come first
  Area area;
  Distribution traits[TRAIT_COUNT];
  const Class *class; // may be null
  const Place *exit;  // the same
  const cJSON *node;
} Crowd;

typedef struct Gate {
  const char *name;
  Point from, to;
  double metres; // the true width of its door, or 0
} Gate;

// A wall on one edge of a cell.
typedef struct ThinWall {
  Point cell;
  Facing side;
} ThinWall;

typedef struct Doorway {
  Point cell;
  const cJSON *node;
} Doorway;

// Floors are drawn side by side on the one map. This only names a part of it.
typedef struct Floor {
  const char *name;
  Area area;
} Floor;

// A flight that slopes down one way. It may go on in a second area, on the floor below.
typedef struct Stair {
  const char *name;
  Area area, continuation;
  bool continues;
  Facing down;
  const cJSON *node;
} Stair;

// From its time on, nobody enters an area or an exit.
typedef struct Closure {
  double seconds;
  Area area;
  const Place *exit; // null for an area
} Closure;

// Someone who is drawn on the map.
typedef struct Start {
  Kind kind;
  Point cell;
} Start;

typedef struct Scenario {
  Source source;
  const char *title, *description;
  Preset preset;
  double seed;
  Params params;
  Features features; // of the model that they choose
  bool is_running;   // then no goal can make an exit

  int width, height;
  char *symbols; // at y * width + x; null if there is no map
  Start *starts; // as the map is read, from its top left
  int start_count;
  int leader_count; // of the starts, whether or not `leader` is on
  int people;       // who take part

  ThinWall *thin_walls;
  Doorway *doorways;
  bool *is_doorway; // like `symbols`; null if there is none
  int thin_wall_count, doorway_count;

  Place *places;
  Script script;
  Class *classes;
  Teacher *teachers;    // `leader_count` of them, in the order of the starts
  bool *has_no_teacher; // like a teacher's `leads`: whether any of them can be in no class
  Crowd *crowds;
  const Crowd **placing_order; // smallest area first, so that a room is not filled from outside
  Gate *gates;
  Floor *floors;
  Stair *stairs;
  Closure *closures; // in order of time
  int place_count, class_count, crowd_count, gate_count, floor_count, stair_count, closure_count;
} Scenario;

// Reads as much as it can of a text in any format, with the `preset`, `seed` and `params` of
// `options` laid over it. What it finds wrong is in `scenario->source`.
void scenario_read(Scenario *scenario, Arena *arena, const char *text, size_t length,
                   const cJSON *options, Features (*features_of)(const Params *params));

// Whether a parameter matters to this scenario's rules and map.
bool scenario_uses(const Scenario *scenario, Param param);

bool param_needs_teacher(Param param);

// Frees what is not in the arena.
void scenario_close(Scenario *scenario);

static inline bool scenario_contains(const Scenario *scenario, Point cell) {
  return cell.x >= 0 && cell.x < scenario->width && cell.y >= 0 && cell.y < scenario->height;
}

static inline int scenario_index(const Scenario *scenario, Point cell) {
  return cell.y * scenario->width + cell.x;
}

// Beyond the map is wall.
static inline char scenario_symbol(const Scenario *scenario, Point cell) {
  if (!scenario_contains(scenario, cell)) return SYMBOL_WALL;
  return scenario->symbols[scenario_index(scenario, cell)];
}

// Floor on which a crowd may start.
static inline bool scenario_is_free_floor(const Scenario *scenario, Point cell) {
  return scenario_symbol(scenario, cell) == SYMBOL_FLOOR &&
         !(scenario->is_doorway && scenario->is_doorway[scenario_index(scenario, cell)]);
}

bool scenario_has_drawn(const Scenario *scenario, Kind kind);

// Bounds on the values that anyone can have.
Distribution scenario_trait_range(const Scenario *scenario, Param trait);

int scenario_open_cells_of(const Scenario *scenario, const Gate *gate);

// Null for a teacher whom "classes" does not list.
const Class *scenario_class_at(const Scenario *scenario, Point teacher);

static inline const Script *scenario_script_of(const Scenario *scenario, const Class *class) {
  return class && class->has_script ? &class->script : &scenario->script;
}

// Points a problem at a stretch of a goal's line, and at the goal's cell.
void problem_at_goal(const Scenario *scenario, Problem *problem, const Goal *goal, Span within);

const cJSON *scenario_row(const Scenario *scenario, int y);

// Points a problem with a row of the map at a cell and at its symbol in the text.
void problem_at_symbol(const Scenario *scenario, Problem *problem, Point cell);
