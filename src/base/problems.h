// Errors and warnings, each with its place in the text and on the map.

#pragma once

#include "base/geometry.h"

#include <stdarg.h>
#include <stdbool.h>

// Bytes from..to - 1 of a text.
typedef struct Span {
  int from, to;
} Span;

// The kinds of warning that bear on an answer.
#define WARNING_TRAPPED "trapped"
#define WARNING_EXPOSED "exposed"
#define WARNING_UNUSED "unused"
#define WARNING_CALIBRATION "calibration"

typedef struct Problem {
  const char *kind; // one of those, or null
  char key[96];
  char message[400];
  bool has_span;
  Span span;
  const char *goal_line; // null if it is not about a goal
  int goal;              // the entry of "goals"
  int goal_owner;        // the class, or -1
  Span goal_span;
  bool has_cell;
  Point cell;
} Problem;

enum { PROBLEMS_KEPT = 50 };

typedef struct Problems {
  int count;
  Problem items[PROBLEMS_KEPT + 1]; // the last takes all that come too late to be kept
} Problems;

#define PRINTF_LIKE(format_index) __attribute__((format(printf, format_index, (format_index) + 1)))

// Returns the problem, for the caller to add its places.
Problem *problems_add(Problems *problems, const char *format, va_list arguments);

static inline bool problems_full(const Problems *problems) {
  return problems->count == PROBLEMS_KEPT;
}

static inline void problem_at_cell(Problem *problem, Point cell) {
  problem->has_cell = true;
  problem->cell = cell;
}

static inline void problem_at_span(Problem *problem, Span span) {
  problem->has_span = true;
  problem->span = span;
}

// Messages quote strangers' text and end up on terminals, so control characters become blanks.
void make_printable(char *text);
