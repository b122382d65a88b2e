// Who takes part, and in which world. A closure changes both.

#pragma once

#include "sim/sim.h"

// Everyone must have been placed, and each group restarted.
void draw_up_rosters(Sim *sim);

void enter_first_world(Sim *sim);

// Carries out the closures whose time has come.
void enter_due_worlds(Sim *sim);

// The status that the people still inside call for.
Status status_by_count(const Sim *sim);
