// The 18 ways in which a pair can move and stay side by side, in a column for each way of facing.

#pragma once

#include "world/grid.h"

enum { LEAD, PARTNER };
enum { MANOEUVRE_ROWS = 5 };

// The pair faces north, with the lead on (0, 0) and the partner on (1, 0).
typedef struct Manoeuvre {
  int number;  // as in the docs; 0 where a column is shorter than the others
  Point to[2]; // of the lead and the partner
} Manoeuvre;

static const Point STARTS[2] = {{0, 0}, {1, 0}};

static const Facing COLUMN_FACINGS[FACING_COUNT] = {FACING_NORTH, FACING_EAST, FACING_WEST,
                                                    FACING_SOUTH};

static const Manoeuvre TABLE[FACING_COUNT][MANOEUVRE_ROWS] = {
    {
        {1, {{0, 0}, {1, 0}}},  // stay
        {2, {{0, 1}, {1, 1}}},  // forward
        {3, {{-1, 1}, {0, 1}}}, // forward and left
        {4, {{1, 1}, {2, 1}}},  // forward and right
        {5, {{1, 1}, {0, 1}}},  // forward, crossing over
    },
    {
        {6, {{1, 1}, {1, 0}}},  // pivot on the partner, ahead
        {7, {{1, -1}, {1, 0}}}, // pivot on the partner, behind
        {8, {{2, 1}, {2, 0}}},  // wide right turn, ahead
        {9, {{2, -1}, {2, 0}}}, // wide right turn, behind
    },
    {
        {10, {{0, 0}, {0, 1}}},    // pivot on the lead, ahead
        {11, {{0, 0}, {0, -1}}},   // pivot on the lead, behind
        {12, {{-1, 0}, {-1, 1}}},  // wide left turn, ahead
        {13, {{-1, 0}, {-1, -1}}}, // wide left turn, behind
    },
    {
        {14, {{0, 0}, {1, 0}}},    // about-face
        {15, {{0, -1}, {1, -1}}},  // back
        {16, {{-1, -1}, {0, -1}}}, // back and left
        {17, {{1, -1}, {2, -1}}},  // back and right
        {18, {{1, -1}, {0, -1}}},  // back, crossing over
    },
};
