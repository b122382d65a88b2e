// The "crowds": people who are placed at random, anew for each seed.

#include "base/order.h"
#include "scenario/sections.h"
#include "scenario/size_limits.h"
#include "scenario/tally.h"
#include "scenario/values.h"

#include <stdlib.h>
#include <string.h>

static void read_crowd(Scenario *scenario, const cJSON *node) {
  static const char *const KEYS[] = {"name",   "kind",  "count", "area",
                                     "params", "class", "exit",  NULL};
  Source *source = &scenario->source;
  if (!expect_object(source, node, "{ \"kind\": \"child\", \"count\": 20 }")) return;
  refuse_unknown_keys(source, node, KEYS);

  Crowd crowd = {.name = "", .node = node};
  read_text(source, node_member(node, "name"), &crowd.name);
  for (int i = 0; crowd.name[0] && i < scenario->crowd_count; i++) {
    if (strcmp(scenario->crowds[i].name, crowd.name) != 0) continue;
    source_error(source, node, "another crowd is named \"%.60s\" too. Rename one.", crowd.name);
    break;
  }
  int kind = KIND_ADULT;
  const char *const kinds[] = {KIND_NAMES[KIND_ADULT], KIND_NAMES[KIND_CHILD], NULL};
  read_choice(source, node_member(node, "kind"), kinds, &kind);
  crowd.kind = kind;
  read_int(source, require_member(source, node, "count"), 0, MAX_PEOPLE, &crowd.count);
  crowd.class = read_class_name(scenario, node_member(node, "class"));
  crowd.exit = read_exit_name(scenario, node_member(node, "exit"));
  if (crowd.class && kind != KIND_CHILD) {
    source_error(source, node, "only children belong to a class. Add \"kind\": \"child\".");
  } else if (crowd.exit && kind == KIND_CHILD && scenario->leader_count > 0) {
    source_error(source, node, "children take their teacher's exit. Name it in her goals.");
  }
  read_traits(scenario, node_member(node, "params"), crowd.traits);
  if (read_area(scenario, node_member(node, "area"), &crowd.area)) {
    scenario->crowds[scenario->crowd_count++] = crowd;
  }
}

void read_crowds(Scenario *scenario, const cJSON *node) {
  Source *source = &scenario->source;
  if (!expect_list(source, node, "[{ \"kind\": \"child\", \"count\": 20 }]")) return;
  int count = count_items(source, node, MAX_NAMED);
  scenario->crowds = ARENA_ARRAY(source->arena, Crowd, count);
  scenario->placing_order = ARENA_ARRAY(source->arena, const Crowd *, count);
  if (source->arena->failed || count == 0) return;
  const cJSON *item = NULL;
  cJSON_ArrayForEach(item, node) read_crowd(scenario, item);
}

static int cells_in(Area area) {
  return (area.max.x - area.min.x + 1) * (area.max.y - area.min.y + 1);
}

static int by_area_then_position(const void *a, const void *b) {
  const Crowd *first = *(const Crowd *const *)a;
  const Crowd *second = *(const Crowd *const *)b;
  int order = cells_in(first->area) - cells_in(second->area);
  return order ? order : (int)(first - second);
}

static Area overlap(Area a, Area b) {
  return (Area){{greatest(a.min.x, b.min.x), greatest(a.min.y, b.min.y)},
                {least(a.max.x, b.max.x), least(a.max.y, b.max.y)}};
}

static bool is_floor(const void *scenario, Point cell) {
  return scenario_is_free_floor(scenario, cell);
}

// `shared` is the most cells of its area that the crowds placed before it can take.
static void refuse_crowd(Scenario *scenario, const Crowd *crowd, int floor, int shared) {
  Source *source = &scenario->source;
  const cJSON *count = node_member(crowd->node, "count");
  Problem *problem = NULL;
  if (crowd->count > floor) {
    problem = source_error(source, count,
                           "%d people do not fit in the crowd's area, which has %d free floor "
                           "cells. Lower the count or widen the area.",
                           crowd->count, floor);
  } else {
    problem = source_error(source, count,
                           "%d people may not fit in the crowd's area: it has %d free floor cells, "
                           "and other crowds can take %d. Lower a count or part the areas.",
                           crowd->count, floor, least(shared, floor));
  }
  problem_at_cell(problem, crowd->area.min);
}

void fit_crowds(Scenario *scenario) {
  if (scenario->crowd_count == 0) return;
  const Crowd **order = scenario->placing_order;
  for (int i = 0, people = 0; i < scenario->crowd_count; i++) {
    order[i] = &scenario->crowds[i];
    scenario->crowds[i].people_before = people;
    people += scenario->crowds[i].count;
  }
  qsort((void *)order, (size_t)scenario->crowd_count, sizeof(const Crowd *), by_area_then_position);

  Tally floor = tally_cells(scenario, is_floor, scenario);
  for (int i = 0; floor.sums && i < scenario->crowd_count; i++) {
    const Crowd *crowd = order[i];
    int shared = 0;
    for (int earlier = 0; earlier < i; earlier++) {
      int common = tally_within(&floor, overlap(crowd->area, order[earlier]->area));
      shared += least(order[earlier]->count, common);
    }
    int room = tally_within(&floor, crowd->area);
    if (crowd->count > greatest(room - shared, 0)) refuse_crowd(scenario, crowd, room, shared);
  }
  tally_free(&floor);
}
