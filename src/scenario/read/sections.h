// The readers of a scenario's parts, in the order in which they run. Each takes its node, which
// may be null, and may rely on those above it.

#pragma once

#include "scenario/read/locations.h"
#include "scenario/read/values.h"
#include "scenario/size_limits.h"

// Writes the options into the tree, so that they are checked, and saved, like the rest.
void apply_options(Source *source, const cJSON *options);

void read_params(Scenario *scenario, const cJSON *node);
void read_map(Scenario *scenario, const cJSON *node);
void read_thin_walls(Scenario *scenario, const cJSON *node);
void read_doorways(Scenario *scenario, const cJSON *node);
void read_places(Scenario *scenario, const cJSON *node);
void read_goals(Scenario *scenario, const cJSON *node, Script *script, int owner);
void read_classes(Scenario *scenario, const cJSON *node);
void read_crowds(Scenario *scenario, const cJSON *node);
void read_gates(Scenario *scenario, const cJSON *node);
void read_floors(Scenario *scenario, const cJSON *node);
void read_stairs(Scenario *scenario, const cJSON *node);
void read_closures(Scenario *scenario, const cJSON *node);

// Null if there is none.
const Place *find_place(const Scenario *scenario, const char *name);

// These give null for a node that is absent, and for a name that they report as unknown.
const Place *read_exit_name(Scenario *scenario, const cJSON *node);
const Class *read_class_name(Scenario *scenario, const cJSON *node);

// A crowd's or a class's own "params".
void read_traits(Scenario *scenario, const cJSON *node, Distribution traits[TRAIT_COUNT]);

// Refuses a crowd that might not find room, whatever the seed. Sets the placing order.
void fit_crowds(Scenario *scenario);

// Refuses rules that cannot run together, and parameters of rules that are not running.
void refuse_combinations(Scenario *scenario);

// Refuses a scenario that could not be read again once it is saved as JSON.
void refuse_too_large_to_save(Source *source);
