// The way that a class takes, for drawing.

#pragma once

#include "models/cells/grid_sim.h"

// A list with the corners of the teacher's way to each goal. After a closure they start where she
// is, and the goals that are done or cut off have none.
void write_group_route(GridSim *sim, Group group, Json *json);
