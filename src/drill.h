// The engine's API. web/lib wraps it for JavaScript.
//
// A function that returns `char *` gives JSON text, which the caller frees. A null pointer always
// means that memory ran out, and the engine stays usable after it.

#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __wasm__
#define EXPORT(name) __attribute__((export_name(#name))) name
#else
#define EXPORT(name) name
#endif

// A scenario and, once it is started, its current run.
typedef struct Drill Drill;
typedef struct Agents Agents;

// The version, the presets, the parameter table, the goals, the measures and the limits.
char *EXPORT(drill_about)(void);

// The mean, the spread and the percentiles of some values, which it sorts.
char *EXPORT(drill_statistics)(double *values, int count);

// A broken line through values at t = 1, 2 and so on; JSON's null if no fit converges.
char *EXPORT(drill_fit_segments)(const double *values, int count);

// A cubic with its Sobol indices, for 1 to 8 inputs. `numbers` holds the least and greatest of each
// input, then the rows of inputs and an output, then the inputs at which to predict. With too few
// rows, only the number of terms is given.
char *EXPORT(drill_fit_surrogate)(const double *numbers, int inputs, int rows, int queries);

// Reads a scenario in any format, however faulty. `options` is a JSON object that may hold
// "preset", "seed", "params" and "measures". It keeps neither pointer.
Drill *EXPORT(drill_read)(const char *text, size_t length, const char *options);

// Takes null too.
void EXPORT(drill_close)(Drill *drill);

// As much of the scenario as could be read, with every error and warning.
char *EXPORT(drill_report)(const Drill *drill);

// The map's symbols at y * width + x, if the report has a grid. They belong to the drill.
const char *EXPORT(drill_symbols)(const Drill *drill);

// The same for the index of each cell's nearest exit before any closure, or -1 where there is no
// way out. The caller frees them.
int32_t *EXPORT(drill_nearest_exits)(const Drill *drill);

// Sets up the first run. Returns false if the scenario has errors or memory runs out; then none of
// the functions below may be called.
bool EXPORT(drill_start)(Drill *drill);

// Starts a new run, and forgets what was measured.
void EXPORT(drill_restart)(Drill *drill, double seed);

// Takes up to `count` steps. Returns the status, or -1 if memory for a measure ran out.
int EXPORT(drill_step)(Drill *drill, int count);

// 0 running, 1 evacuated, 2 trapped, 3 stalled.
int EXPORT(drill_status)(const Drill *drill);

int EXPORT(drill_steps)(const Drill *drill);

// Restarts, runs `count` drills with the seeds from `seed` on, and lists their results.
char *EXPORT(drill_run_batch)(Drill *drill, double seed, int count);

// Everyone inside, and those who left in the last step. Both share arrays that belong to the drill.
const Agents *EXPORT(drill_agents)(Drill *drill);
const Agents *EXPORT(drill_leavers)(Drill *drill);

// Each cell's walking distance, at y * width + x: to where a class is heading or, given -1, to the
// nearest exit. The caller frees it.
float *EXPORT(drill_field)(Drill *drill, int group);

// For each class and each of its goals, the corners of the teacher's way there. Once something has
// closed in the course of a run, they start where she is.
char *EXPORT(drill_routes)(Drill *drill);

// Replaces the remaining goals of a class by a JSON list of lines, for the rest of this run. Gives
// the list of errors, and changes nothing unless it is empty.
char *EXPORT(drill_set_goals)(Drill *drill, int group, const char *lines);

char *EXPORT(drill_classes)(const Drill *drill);
char *EXPORT(drill_result)(const Drill *drill);
char *EXPORT(drill_measures)(const Drill *drill);

// To add up the measures of runs made elsewhere. The caller frees an export, whose first number
// says how many follow. Adding those returns 1, or 0 if they do not fit, or -1 if memory ran out.
void EXPORT(drill_clear_measures)(Drill *drill);
double *EXPORT(drill_export_measures)(const Drill *drill);
int EXPORT(drill_add_measures)(Drill *drill, const double *numbers, int count);
