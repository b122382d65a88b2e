// What the engine tells its caller, as JSON. web/lib/types.js describes each shape.

#pragma once

#include "measure/measures.h"
#include "stats/summary.h"

// The version, the presets, the parameter table, the goals, the measures and the limits.
void write_about(Json *json);

void write_features(Json *json, Features features);
void write_param(Json *json, const char *key, Param param, double value);

void write_problems(Json *json, const char *key, const Scenario *scenario,
                    const Problems *problems);
void write_report(Json *json, const Scenario *scenario, const World *world);

void write_result(Json *json, const Run *run, const Measures *measures);

// These write members of an object.
void write_layout(Json *json, const Scenario *scenario, const World *world);
void write_breakdown(Json *json, const Run *run);

void write_classes(Json *json, const Run *run);

void write_routes(Json *json, const Run *run);

void copy_nearest_exits(const World *world, int32_t *cells);

void write_summary(Json *json, Summary summary);

// The arguments are those of drill_fit_segments and drill_fit_surrogate.
void write_segmented(Json *json, const double *values, int count, Arena *arena);
void write_surrogate(Json *json, const double *numbers, int inputs, int rows, int queries,
                     Arena *arena);
