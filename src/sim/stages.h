// The stages of a step, in their order.

#pragma once

#include "sim/sim.h"

void begin_step(Sim *sim);

// Forms and splits pairs, advances goal scripts, moves guides and says what everyone heads for.
STAGE void guide_groups(Sim *sim);

// Goes on to the next event of this step, if there is one, and lists who acts in it.
STAGE bool select_due(Sim *sim);

// Fills `moves`, with everyone choosing from the same unmoved positions.
STAGE void choose_targets(Sim *sim);

// Strikes out the moves that cannot be made.
STAGE void resolve_conflicts(Sim *sim);

// The same where cycles wait: fills `moves` from the bonds.
STAGE void follow_bonds(Sim *sim);

// Makes the moves, and takes out whoever has reached an exit.
STAGE void apply_moves(Sim *sim);

// Under event time: says when those who have just moved are next due.
void schedule_movers(Sim *sim);

// Counts the step, and ends the run if it is over.
void end_step(Sim *sim);

// Carries out the next closure.
void enter_later_world(Sim *sim);

// The status that the people still inside call for.
Status status_by_count(const Sim *sim);
