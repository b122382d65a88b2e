// The engine's API, for C and C++. web/lib wraps it for JavaScript, and examples/c/step.c shows it
// in use.
//
// A function that returns `char *` gives JSON text, in the shapes that web/lib/types.js describes.
// Whatever is returned without `const` is the caller's, to be freed with `drill_free`. A null
// pointer means that memory ran out, unless the function says otherwise, and the engine stays
// usable after it. It has no global state, so each drill may have a thread of its own.

#ifndef FIREDRILL_DRILL_H
#define FIREDRILL_DRILL_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __wasm__
#define DRILL_EXPORT(name) __attribute__((export_name(#name))) name
#else
#define DRILL_EXPORT(name) name
#endif

#ifdef __cplusplus
extern "C" {
#endif
#if defined(__GNUC__) && !defined(__wasm__)
#pragma GCC visibility push(default)
#endif

// A scenario and, once it is started, its current run.
typedef struct Drill Drill;

typedef enum DrillStatus {
  DRILL_OUT_OF_MEMORY = -1,
  DRILL_RUNNING,
  DRILL_EVACUATED,
  DRILL_TRAPPED, // all are out who have a way out
  DRILL_STALLED,
} DrillStatus;

typedef enum DrillKind { DRILL_ADULT, DRILL_CHILD, DRILL_LEADER } DrillKind;
typedef enum DrillFacing { DRILL_NORTH, DRILL_EAST, DRILL_SOUTH, DRILL_WEST } DrillFacing;

// In place of an id or an index.
enum { DRILL_NONE = -1 };

// Each array has an entry for each of `count` people.
typedef struct Agents {
  int32_t count;
  const int32_t *id;
  const float *x, *y;           // in cells; whole numbers are cell centres
  const uint8_t *kind;          // a DrillKind
  const uint8_t *facing;        // a DrillFacing
  const int32_t *partner;       // an id, or DRILL_NONE
  const int32_t *group;         // the index of their class, or DRILL_NONE
  const float *leader_distance; // on foot, in cells; 0 without a leader
  const int32_t *crowd;         // the index of their crowd, or DRILL_NONE
} DrillAgents;

// Its earlier name.
typedef DrillAgents Agents;

// Takes null too.
void DRILL_EXPORT(drill_free)(void *result);

// The version, the presets, the parameter table, the goals, the measures and the limits.
char *DRILL_EXPORT(drill_about)(void);

// The mean, the spread and the percentiles of some values, which it sorts.
char *DRILL_EXPORT(drill_statistics)(double *values, int count);

// A broken line through values at t = 1, 2 and so on; JSON's null if no fit converges.
char *DRILL_EXPORT(drill_fit_segments)(const double *values, int count);

// A cubic with its Sobol indices, for 1 to 8 inputs. `numbers` holds the least and greatest of each
// input, then the rows of inputs and an output, then the inputs at which to predict. With too few
// rows, only the number of terms is given.
char *DRILL_EXPORT(drill_fit_surrogate)(const double *numbers, int inputs, int rows, int queries);

// Reads a scenario in any format, however faulty. `options` is null, or a JSON object that may hold
// "preset", "seed", "params" and "measures". It keeps neither pointer.
Drill *DRILL_EXPORT(drill_read)(const char *text, size_t length, const char *options);

// Frees a drill. Takes null too.
void DRILL_EXPORT(drill_close)(Drill *drill);

// As much of the scenario as could be read, with every error and warning.
char *DRILL_EXPORT(drill_report)(const Drill *drill);

// The map's symbols at y * width + x. Null if the report has no grid.
const char *DRILL_EXPORT(drill_symbols)(const Drill *drill);

// The same for the index of each cell's nearest exit before any closure, or DRILL_NONE where there
// is no way out.
int32_t *DRILL_EXPORT(drill_nearest_exits)(const Drill *drill);

// Sets up the first run. Returns false if the scenario has errors or memory runs out; then none of
// the functions below may be called.
bool DRILL_EXPORT(drill_start)(Drill *drill);

// Starts a new run, and forgets what was measured.
void DRILL_EXPORT(drill_restart)(Drill *drill, double seed);

// Takes up to `count` steps. The result is a DrillStatus, and DRILL_OUT_OF_MEMORY only if a measure
// found no room.
int DRILL_EXPORT(drill_step)(Drill *drill, int count);

// A DrillStatus.
int DRILL_EXPORT(drill_status)(const Drill *drill);

// As results spell it, such as "evacuated". Null for what is no DrillStatus.
const char *DRILL_EXPORT(drill_status_name)(int status);

int DRILL_EXPORT(drill_steps)(const Drill *drill);

// Restarts, runs `count` drills with the seeds from `seed` on, and lists their results.
char *DRILL_EXPORT(drill_run_batch)(Drill *drill, double seed, int count);

// Everyone on the map in the order of their ids, and those who left it in the last step. The arrays
// last until the next call with this drill.
const DrillAgents *DRILL_EXPORT(drill_agents)(Drill *drill);
const DrillAgents *DRILL_EXPORT(drill_leavers)(Drill *drill);

// A class's index is below this.
int DRILL_EXPORT(drill_class_count)(const Drill *drill);

// Each cell's walking distance, at y * width + x: to where a class is heading or, given DRILL_NONE,
// to the nearest exit. Null if there is no such class.
float *DRILL_EXPORT(drill_field)(Drill *drill, int group);

// For each class and each of its goals, the corners of the teacher's way there. Once something has
// closed in the course of a run, they start where she is.
char *DRILL_EXPORT(drill_routes)(Drill *drill);

// Replaces the remaining goals of a class by a JSON list of lines, for the rest of this run. Gives
// the list of errors, and changes nothing unless it is empty. It is an error if there is no such
// class.
char *DRILL_EXPORT(drill_set_goals)(Drill *drill, int group, const char *lines);

char *DRILL_EXPORT(drill_classes)(const Drill *drill);
char *DRILL_EXPORT(drill_result)(const Drill *drill);
char *DRILL_EXPORT(drill_measures)(const Drill *drill);

// To add up the measures of runs made elsewhere. An export's first number says how many follow.
// Adding those returns 1, or 0 if they do not fit, or DRILL_OUT_OF_MEMORY.
void DRILL_EXPORT(drill_clear_measures)(Drill *drill);
double *DRILL_EXPORT(drill_export_measures)(const Drill *drill);
int DRILL_EXPORT(drill_add_measures)(Drill *drill, const double *numbers, int count);

#if defined(__GNUC__) && !defined(__wasm__)
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
