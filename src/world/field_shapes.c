// Static fields that are formulas, and take no notice of walls.

#include "base/order.h"
#include "world/world.h"

#include <math.h>

// The most cells times exit cells that a straight field takes, which is about half a second.
#define MOST_PAIRS 2e8

static void refuse_field(Scenario *scenario, const char *message) {
  Source *source = &scenario->source;
  const cJSON *node = node_member(node_member(source->root, "params"), "field");
  source_error(source, node, "%s Use the field walking.", message);
}

static Distance to_distance(double cells) { return (Distance)fmin(cells * STRAIGHT + 0.5, 2e9); }

// The straight line to the nearest exit cell (Hotlib 2023, section 1.1.1).
static void shape_straight(World *world, Scenario *scenario) {
  const Grid *grid = &world->grid;
  const Cell *first = world->exits[0].cells;
  int count = world->exit_cell_count;
  if ((double)count * grid->open_cells > MOST_PAIRS) {
    refuse_field(scenario, "this map has too many exit cells for a straight field.");
    return;
  }
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (!world_has_way_out(world, cell)) continue;
    Point point = grid_point(grid, cell);
    double nearest = INFINITY;
    for (int i = 0; i < count; i++) {
      Point exit = grid_point(grid, first[i]);
      double dx = point.x - exit.x;
      double dy = point.y - exit.y;
      if (dx * dx + dy * dy < nearest) nearest = dx * dx + dy * dy;
    }
    world->static_field[cell] = to_distance(sqrt(nearest));
  }
}

// The direction from the one exit cell into the room, or STAY if there is no such thing.
static int funnel_axis(const World *world) {
  if (world->exit_count != 1 || world->exits[0].cell_count != 1) return STAY;
  unsigned sides = world->grid.moves[world->exits[0].cells[0]] & 0x55U;
  return __builtin_popcount(sides) == 1 ? __builtin_ctz(sides) : STAY;
}

// sqrt(x^2 + 10 y^2 / x), with x from the exit's wall (Hrabák, Bukáček and Krbálek 2013, eq. 6).
// Returns whether the floor is one empty rectangle before the exit.
static bool shape_funnel(World *world) {
  const Grid *grid = &world->grid;
  int axis = funnel_axis(world);
  if (axis == STAY) return false;
  Point ahead = DIRECTION_OFFSETS[axis];
  Cell exit = world->exits[0].cells[0];
  Point origin = grid_point(grid, exit);
  Area room = {{1, 0}, {1, 0}};
  int cells = 0;
  for (Cell cell = 0; cell < grid->size; cell++) {
    if (cell == exit || !world_has_way_out(world, cell)) continue;
    Point point = grid_point(grid, cell);
    int x = (point.x - origin.x) * ahead.x + (point.y - origin.y) * ahead.y;
    int y = (point.y - origin.y) * ahead.x + (point.x - origin.x) * ahead.y;
    if (x < 1) return false;
    world->static_field[cell] = to_distance(sqrt((double)x * x + 10.0 * y * y / x));
    room = (Area){{1, min(room.min.y, y)}, {max(room.max.x, x), max(room.max.y, y)}};
    cells++;
  }
  return cells == room.max.x * (room.max.y - room.min.y + 1);
}

void world_shape_field(World *world, Scenario *scenario, Arena *arena) {
  FieldShape shape = param_int(&scenario->params, PARAM_FIELD);
  if (shape == FIELD_WALKING || world->exit_count == 0) return;
  world->static_field = ARENA_ARRAY(arena, Distance, world->grid.size);
  if (!world->static_field) return;
  for (Cell cell = 0; cell < world->grid.size; cell++) {
    world->static_field[cell] = world->exit_field[cell];
  }
  if (shape == FIELD_STRAIGHT) {
    shape_straight(world, scenario);
  } else if (!shape_funnel(world)) {
    refuse_field(scenario,
                 "the funnel needs an empty rectangular room with one exit cell in a wall.");
  }
}
