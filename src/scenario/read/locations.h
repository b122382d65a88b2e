// Checks cells and areas against the map.

#pragma once

#include "scenario/scenario.h"

// These return the error, if there is one, for the caller to narrow.
Problem *refuse_off_map(Scenario *scenario, const cJSON *node, Point cell);
Problem *refuse_wall(Scenario *scenario, const cJSON *node, Point cell);

// With no node, it is the whole map.
bool read_area(Scenario *scenario, const cJSON *node, Area *area);
