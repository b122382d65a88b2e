// The rules that a stage can run under the papers' clocks. Those of the clock of speeds are in
// paced/pace.h, and `Rules` says what each stage must do.

#pragma once

#include "sim/sim.h"

// Fills `sim->rules`, and allocates what only some rules need.
void pick_rules(Sim *sim, Arena *arena);

void guide_groups(Sim *sim);
const Distance *cached_leader_field(Sim *sim, const Group *group);

bool select_once_a_step(Sim *sim);
bool select_next_event(Sim *sim);
bool select_next_round(Sim *sim);

void choose_targets(Sim *sim);

// Where cycles rotate.
void claims_prepare(Sim *sim, Arena *arena);
void propose_moves(Sim *sim, Roster roster, const uint8_t *directions);
void settle_claims(Sim *sim);

// Where cycles wait.
void bonds_prepare(Sim *sim, Arena *arena);
void make_bonds(Sim *sim, Roster roster, const uint8_t *directions);
void follow_bonds(Sim *sim);

void apply_moves(Sim *sim);

// Under event time: says when those who move are next due.
void schedule_movers(Sim *sim);

bool anyone_came_nearer(Sim *sim);
