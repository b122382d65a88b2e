// Rules of choice for those who walk down the static field on their own.

#pragma once

#include "sim/sim.h"

// Sets aside what `choose_by_mixture` needs.
void walkers_prepare(Sim *sim, Arena *arena);

// Hotlib 2023, equations 1.1 to 1.5: with the chance kO, the occupied neighbours are left out.
void choose_by_mixture(Sim *sim, Roster walkers);

// The same with a boundless kS, for those past a doorway (Hotlib 2023, section 1.7).
void choose_for_outsiders(Sim *sim, Roster outsiders);

// Hrabák, Bukáček and Krbálek 2013, equations 3 to 5: nobody chooses to stay, and a cell loses kO
// of its weight if it is occupied, and kP if someone else is expected to enter it.
void choose_by_prediction(Sim *sim, Roster walkers);
