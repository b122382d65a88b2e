// Cells and rectangles as users name them: x runs right and y runs up from the bottom left.

#pragma once

#include "base/order.h"

#include <stdbool.h>

typedef struct Point {
  int x, y;
} Point;

// Both corners are included.
typedef struct Area {
  Point min, max;
} Area;

typedef enum Facing { FACING_NORTH, FACING_EAST, FACING_SOUTH, FACING_WEST, FACING_COUNT } Facing;

static inline Area area_between(Point a, Point b) {
  return (Area){{min(a.x, b.x), min(a.y, b.y)}, {max(a.x, b.x), max(a.y, b.y)}};
}

static inline bool area_holds(Area area, Point point) {
  return point.x >= area.min.x && point.x <= area.max.x && point.y >= area.min.y &&
         point.y <= area.max.y;
}

static inline int area_width(Area area) { return area.max.x - area.min.x + 1; }

static inline int area_height(Area area) { return area.max.y - area.min.y + 1; }

// How wide an area is to someone who faces that way.
static inline int area_across(Area area, Facing facing) {
  return facing == FACING_EAST || facing == FACING_WEST ? area_height(area) : area_width(area);
}

// Row by row, from the bottom.
// NOLINTBEGIN(bugprone-macro-parentheses): `point` is a name to declare, not an expression.
#define FOR_EACH_POINT(point, area)                                                                \
  for (Point point = (area).min; point.y <= (area).max.y; point.y++)                               \
    for (point.x = (area).min.x; point.x <= (area).max.x; point.x++)
// NOLINTEND(bugprone-macro-parentheses)
