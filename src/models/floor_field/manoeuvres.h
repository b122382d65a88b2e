// The 18 ways in which a pair can move and stay side by side (Šutý 2023, section 2.2.8).

#pragma once

#include "models/floor_field/floor_field.h"

enum { MANOEUVRE_COUNT = 18 };

// The tables that depend on the grid.
const ManoeuvreTables *manoeuvres_prepare(const Grid *grid, Arena *arena);

// `leader_field` may be null.
void choose_manoeuvres(FloorField *model, Roster leads, const Distance *field,
                       const Distance *leader_field);

// The probability with which a pair draws each manoeuvre, in the order of their numbers.
void manoeuvre_probabilities(const FloorField *model, Person lead, const Distance *field,
                             const Distance *leader_field, float probabilities[MANOEUVRE_COUNT]);
