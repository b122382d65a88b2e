// The parts of a report that lie on the map.

#include "output/output.h"
#include "scenario/traits.h"

#include <math.h>

static void write_width(Json *json, const Scenario *scenario, int cells, double metres) {
  json_rounded(json, "drawnMetres", cells * scenario->params.value[PARAM_CELL_METRES]);
  json_number(json, "metres", metres > 0 ? metres : NAN);
}

static void write_landmarks(Json *json, const Scenario *scenario) {
  json_array(json, "places");
  for (int i = 0; i < scenario->place_count; i++) {
    const Place *place = &scenario->places[i];
    if (!scenario_contains(scenario, place->cell)) continue;
    json_object(json, NULL);
    json_string(json, "name", place->name);
    json_point(json, "cell", place->cell);
    json_end_object(json);
  }
  json_end_array(json);
  json_array(json, "gates");
  for (int i = 0; i < scenario->gate_count; i++) {
    json_object(json, NULL);
    const Gate *gate = &scenario->gates[i];
    json_string(json, "name", gate->name);
    json_point(json, "from", gate->from);
    json_point(json, "to", gate->to);
    write_width(json, scenario, scenario_open_cells_of(scenario, gate), gate->metres);
    json_end_object(json);
  }
  json_end_array(json);
}

static void write_edges(Json *json, const Scenario *scenario) {
  json_array(json, "thinWalls");
  for (int i = 0; i < scenario->thin_wall_count; i++) {
    ThinWall wall = scenario->thin_walls[i];
    json_array(json, NULL);
    json_number(json, NULL, wall.cell.x);
    json_number(json, NULL, wall.cell.y);
    json_string(json, NULL, FACING_NAMES[wall.side]);
    json_end_array(json);
  }
  json_end_array(json);
  json_array(json, "doorways");
  for (int i = 0; i < scenario->doorway_count; i++)
    json_point(json, NULL, scenario->doorways[i].cell);
  json_end_array(json);
}

// A null area is written as null.
static void write_area(Json *json, const char *key, const Area *area) {
  if (!area) {
    json_null(json, key);
    return;
  }
  const int corners[] = {area->min.x, area->min.y, area->max.x, area->max.y};
  json_array(json, key);
  for (int i = 0; i < 4; i++) json_number(json, NULL, corners[i]);
  json_end_array(json);
}

// `own` is the value that the group gives itself, if it gives one.
static void write_trait(Json *json, Param trait, TraitValues values, const Distribution *own) {
  if (!is_anyone_there(values)) return;
  json_object(json, PARAMETERS[trait].name);
  json_number(json, "min", values.min);
  json_number(json, "max", values.max);
  if (own && own->levels > 0) json_number(json, "levels", own->levels);
  json_end_object(json);
}

static void write_crowd_traits(Json *json, const Scenario *scenario, int crowd) {
  json_object(json, "traits");
  for (int trait = 0; scenario->has_no_teacher && trait < TRAIT_COUNT; trait++) {
    if (!scenario_uses(scenario, trait)) continue;
    write_trait(json, trait, trait_values_of_crowd(scenario, trait, crowd),
                &scenario->crowds[crowd].traits[trait]);
  }
  json_end_object(json);
}

static void write_class_traits(Json *json, const Scenario *scenario, const Teacher *teacher) {
  json_object(json, "traits");
  for (int trait = 0; trait < TRAIT_COUNT; trait++) {
    if (!scenario_uses(scenario, trait)) continue;
    write_trait(json, trait, trait_values_of_class(scenario, trait, teacher),
                teacher->class ? &teacher->class->traits[trait] : NULL);
  }
  json_end_object(json);
}

static void write_crowd(Json *json, const Scenario *scenario, int index) {
  const Crowd *crowd = &scenario->crowds[index];
  json_object(json, NULL);
  json_string(json, "name", crowd->name);
  json_string(json, "kind", KIND_NAMES[crowd->kind]);
  json_number(json, "count", crowd->count);
  write_area(json, "area", &crowd->area);
  json_string(json, "class", crowd->class ? crowd->class->name : NULL);
  json_string(json, "exit", crowd->exit ? crowd->exit->name : NULL);
  write_crowd_traits(json, scenario, index);
  json_end_object(json);
}

static void write_floor(Json *json, const Floor *floor) {
  json_object(json, NULL);
  json_string(json, "name", floor->name);
  write_area(json, "area", &floor->area);
  json_end_object(json);
}

// How far the engine carries someone who steps off the lower end of the upper half. Null unless the
// halves are joined.
static void write_jump(Json *json, const Grid *grid, const Stair *stair) {
  if (stair->continues && grid->leads_to) {
    bool falls_to_max = stair->down == FACING_NORTH || stair->down == FACING_EAST;
    Cell edge = grid_cell(grid, falls_to_max ? stair->area.max : stair->area.min);
    Cell portal = edge + grid->step[direction_of(stair->down)];
    if (grid->leads_to[portal] != portal) {
      Point from = grid_point(grid, portal);
      Point to = grid_point(grid, grid->leads_to[portal]);
      json_point(json, "jump", (Point){to.x - from.x, to.y - from.y});
      return;
    }
  }
  json_null(json, "jump");
}

static void write_stair(Json *json, const Grid *grid, const Stair *stair) {
  json_object(json, NULL);
  json_string(json, "name", stair->name);
  write_area(json, "area", &stair->area);
  json_string(json, "down", FACING_NAMES[stair->down]);
  write_area(json, "continues", stair->continues ? &stair->continuation : NULL);
  write_jump(json, grid, stair);
  json_end_object(json);
}

static void write_closure(Json *json, const Closure *closure) {
  json_object(json, NULL);
  json_number(json, "at", closure->seconds);
  write_area(json, "area", closure->exit ? NULL : &closure->area);
  if (closure->exit) {
    json_point(json, "cell", closure->exit->cell);
  } else {
    json_null(json, "cell");
  }
  json_end_object(json);
}

static void open_labelled(Json *json, const Label *label, Point cell) {
  json_object(json, NULL);
  json_string(json, "name", label->name);
  json_number(json, "number", label->number);
  json_point(json, "cell", cell);
}

static void write_teacher(Json *json, const Scenario *scenario, const World *world,
                          const Teacher *teacher) {
  open_labelled(json, teacher->label, teacher->cell);
  json_number(json, "index", teacher->class ? (int)(teacher->class - scenario->classes) : -1);
  json_array(json, "crowds");
  for (int i = 0; teacher->leads && i < scenario->crowd_count; i++) {
    if (teacher->leads[i]) json_number(json, NULL, i);
  }
  json_end_array(json);
  json_bool(json, "trapped", !world_has_way_out(world, grid_cell(&world->grid, teacher->cell)));
  write_class_traits(json, scenario, teacher);
  json_end_object(json);
}

// In cells, on the side from which most can enter it.
static int widest_side(const Grid *grid, Exit exit) {
  int widest = 0;
  for (int side = NORTH; side < DIRECTION_COUNT; side += 2) {
    int open = 0;
    for (int i = 0; i < exit.cell_count; i++) {
      Cell cell = exit.cells[i];
      open +=
          grid_can_move(grid, cell, side) && !(grid->flags[cell + grid->step[side]] & CELL_EXIT);
    }
    widest = max(widest, open);
  }
  return widest;
}

// That of a gate which covers the exit, or 0.
static double true_width(const Scenario *scenario, const Grid *grid, Exit exit) {
  for (int i = 0; i < scenario->gate_count; i++) {
    const Gate *gate = &scenario->gates[i];
    Area line = area_between(gate->from, gate->to);
    int covered = 0;
    while (covered < exit.cell_count && area_holds(line, grid_point(grid, exit.cells[covered]))) {
      covered++;
    }
    if (covered == exit.cell_count && gate->metres > 0) return gate->metres;
  }
  return 0;
}

static void write_exit(Json *json, const Scenario *scenario, const World *world, int index) {
  const Grid *grid = &world->grid;
  Exit exit = world->exits[index];
  open_labelled(json, &world->exit_labels[index], grid_point(grid, exit.cells[0]));
  write_width(json, scenario, widest_side(grid, exit), true_width(scenario, grid, exit));
  json_end_object(json);
}

void write_layout(Json *json, const Scenario *scenario, const World *world) {
  json_array(json, "teachers");
  for (int i = 0; i < scenario->leader_count; i++)
    write_teacher(json, scenario, world, &scenario->teachers[i]);
  json_end_array(json);
  json_array(json, "exits");
  for (int i = 0; i < world->exit_count; i++) write_exit(json, scenario, world, i);
  json_end_array(json);
  write_edges(json, scenario);
  write_landmarks(json, scenario);
  json_array(json, "crowds");
  for (int i = 0; i < scenario->crowd_count; i++) write_crowd(json, scenario, i);
  json_end_array(json);
  json_array(json, "floors");
  for (int i = 0; i < scenario->floor_count; i++) write_floor(json, &scenario->floors[i]);
  json_end_array(json);
  json_array(json, "stairs");
  for (int i = 0; i < scenario->stair_count; i++)
    write_stair(json, &world->grid, &scenario->stairs[i]);
  json_end_array(json);
  json_array(json, "closures");
  for (int i = 0; i < scenario->closure_count; i++) write_closure(json, &scenario->closures[i]);
  json_end_array(json);
}

void copy_nearest_exits(const World *world, int32_t *cells) {
  const Grid *grid = &world->grid;
  FOR_EACH_POINT (point, grid_area(grid)) {
    Cell cell = grid_cell(grid, point);
    bool has_way = !(grid->flags[cell] & CELL_WALL) && world_has_way_out(world, cell);
    *cells++ = has_way ? world->nearest_exit[cell] : -1;
  }
}
