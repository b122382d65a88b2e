// Who acts next: those whose `ready_at` is no later than `now`.

#pragma once

#include "models/cells/grid_sim.h"

// Lists them in `room`, which must hold all the walkers.
Roster due_walkers(const GridSim *sim, int now, Person *room);

// Fills each group's `due_singles` and `due_pairs`.
void select_due_children(GridSim *sim, int now);
