// The parts of a report that lie on the map.

#include "output/output.h"

#include <math.h>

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
    json_string(json, "name", scenario->gates[i].name);
    json_point(json, "from", scenario->gates[i].from);
    json_point(json, "to", scenario->gates[i].to);
    json_number(json, "metres", scenario->gates[i].metres > 0 ? scenario->gates[i].metres : NAN);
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

static void write_crowd(Json *json, const Crowd *crowd) {
  json_object(json, NULL);
  json_string(json, "name", crowd->name);
  json_string(json, "kind", KIND_NAMES[crowd->kind]);
  json_number(json, "count", crowd->count);
  write_area(json, "area", &crowd->area);
  json_string(json, "class", crowd->class ? crowd->class->name : NULL);
  json_string(json, "exit", crowd->exit ? crowd->exit->name : NULL);
  json_end_object(json);
}

static void write_floor(Json *json, const Floor *floor) {
  json_object(json, NULL);
  json_string(json, "name", floor->name);
  write_area(json, "area", &floor->area);
  json_end_object(json);
}

static void write_stair(Json *json, const Stair *stair) {
  json_object(json, NULL);
  json_string(json, "name", stair->name);
  write_area(json, "area", &stair->area);
  json_string(json, "down", FACING_NAMES[stair->down]);
  write_area(json, "continues", stair->continues ? &stair->continuation : NULL);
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

void write_layout(Json *json, const Scenario *scenario) {
  write_edges(json, scenario);
  write_landmarks(json, scenario);
  json_array(json, "crowds");
  for (int i = 0; i < scenario->crowd_count; i++) write_crowd(json, &scenario->crowds[i]);
  json_end_array(json);
  json_array(json, "floors");
  for (int i = 0; i < scenario->floor_count; i++) write_floor(json, &scenario->floors[i]);
  json_end_array(json);
  json_array(json, "stairs");
  for (int i = 0; i < scenario->stair_count; i++) write_stair(json, &scenario->stairs[i]);
  json_end_array(json);
  json_array(json, "closures");
  for (int i = 0; i < scenario->closure_count; i++) write_closure(json, &scenario->closures[i]);
  json_end_array(json);
}
