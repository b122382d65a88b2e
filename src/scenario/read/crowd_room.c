// Whether each crowd finds room in its area, whatever the seed.

#include "base/order.h"
#include "scenario/read/sections.h"
#include "scenario/summed_area.h"

#include <stdlib.h>

static int cells_in(Area area) { return area_width(area) * area_height(area); }

static int by_area_then_position(const void *a, const void *b) {
  const Crowd *first = *(const Crowd *const *)a;
  const Crowd *second = *(const Crowd *const *)b;
  int order = cells_in(first->area) - cells_in(second->area);
  return order ? order : (int)(first - second);
}

static Area overlap(Area a, Area b) {
  return (Area){{max(a.min.x, b.min.x), max(a.min.y, b.min.y)},
                {min(a.max.x, b.max.x), min(a.max.y, b.max.y)}};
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
                           crowd->count, floor, min(shared, floor));
  }
  problem_at_cell(problem, crowd->area.min);
}

void fit_crowds(Scenario *scenario) {
  if (scenario->crowd_count == 0) return;
  const Crowd **order = scenario->placing_order =
      ARENA_ARRAY(scenario->source.arena, const Crowd *, scenario->crowd_count);
  if (!order) return;
  for (int i = 0, people = 0; i < scenario->crowd_count; i++) {
    order[i] = &scenario->crowds[i];
    scenario->crowds[i].people_before = people;
    people += scenario->crowds[i].count;
  }
  qsort((void *)order, (size_t)scenario->crowd_count, sizeof(const Crowd *), by_area_then_position);

  SummedArea floor = summed_area_of(scenario, is_floor, scenario);
  for (int i = 0; floor.sums && i < scenario->crowd_count; i++) {
    const Crowd *crowd = order[i];
    int shared = 0;
    for (int earlier = 0; earlier < i; earlier++) {
      int common = summed_area_count(&floor, overlap(crowd->area, order[earlier]->area));
      shared += min(order[earlier]->count, common);
    }
    int room = summed_area_count(&floor, crowd->area);
    if (crowd->count > max(room - shared, 0)) refuse_crowd(scenario, crowd, room, shared);
  }
  summed_area_free(&floor);
}
