// A segmented fit, as the members of a JSON object.

#pragma once

#include "base/json.h"
#include "stats/segmented.h"

// Both lists are empty if the fit did not converge. `count` is the length of its series.
void write_fit_members(Json *json, const Segmented *fit, int count);
