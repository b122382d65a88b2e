// The stages of a step, in their order.

#pragma once

#include "sim/sim.h"

// Forms and splits pairs, advances goal scripts, moves guides and says what everyone heads for.
void guide_groups(Sim *sim);

// Lists who acts in this step.
void select_due(Sim *sim);

// Fills `moves`, with everyone choosing from the same unmoved positions.
void choose_targets(Sim *sim);

// Strikes out the moves that cannot be made.
void resolve_conflicts(Sim *sim);

// Makes the moves, and takes out whoever has reached an exit.
void apply_moves(Sim *sim);

// Counts the step, and ends the run if it is over.
void advance_clock(Sim *sim);

// The status that the people still inside call for.
Status status_by_count(const Sim *sim);
