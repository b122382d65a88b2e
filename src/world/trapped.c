// Warns of people who are walled in, and of those whom a closure catches before they set off.

#include "scenario/summed_area.h"
#include "scenario/traits.h"
#include "world/world.h"

#include <stdio.h>

// One of the worlds, for those who set off while it lasts.
typedef struct Site {
  const World *first, *world;
  Scenario *scenario;
  double from_seconds;
} Site;

static bool sets_off_in(const Site *site, double delay) {
  return delay >= site->from_seconds && (!site->world->later || delay < site->world->closes_at);
}

static bool is_trapped_at(const World *world, Point point) {
  return !world_has_way_out(world, grid_cell(&world->grid, point));
}

static Problem *warn(const Site *site, const cJSON *node, Point cell, const char *fault,
                     const char *remedy) {
  Source *source = &site->scenario->source;
  Problem *problem = is_trapped_at(site->first, cell)
                         ? source_warning(source, node, "%s. Open a door or %s.", fault, remedy)
                         : source_warning(source, node, "%s. A closure cuts off the way.", fault);
  problem->kind = WARNING_TRAPPED;
  return problem;
}

static double earliest_delay(const Scenario *scenario, Start start) {
  if (start.kind == KIND_CHILD)
    return trait_values_of_crowd(scenario, PARAM_DELAY, scenario->crowd_count).min;
  const Class *class = start.kind == KIND_LEADER ? scenario_class_at(scenario, start.cell) : NULL;
  return class ? class->traits[PARAM_DELAY].min : scenario->params.value[PARAM_DELAY];
}

static void warn_of_drawn_people(const Site *site) {
  static const char *const WHO[] = {"adult", "child", "teacher"};
  Scenario *scenario = site->scenario;
  for (int i = 0; i < scenario->start_count && !problems_full(&scenario->source.warnings); i++) {
    Start start = scenario->starts[i];
    if (start.kind == KIND_LEADER && !param_on(&scenario->params, PARAM_LEADER)) continue;
    if (!is_trapped_at(site->world, start.cell) ||
        !sets_off_in(site, earliest_delay(scenario, start)))
      continue;
    char fault[100];
    (void)snprintf(fault, sizeof fault, "the %s at (%d, %d) has no way out and will be trapped",
                   WHO[start.kind], start.cell.x, start.cell.y);
    const cJSON *row = scenario_row(scenario, start.cell.y);
    problem_at_symbol(scenario, warn(site, row, start.cell, fault, "add an exit"), start.cell);
  }
}

static bool is_sealed_floor(const void *context, Point point) {
  const Site *site = context;
  return scenario_is_free_floor(site->scenario, point) && is_trapped_at(site->world, point);
}

static Point first_sealed_floor(const Site *site, Area area) {
  FOR_EACH_POINT (point, area) {
    if (is_sealed_floor(site, point)) return point;
  }
  return area.min;
}

static void warn_of_sealed_floor(const Site *site, const Crowd *crowd, int cells) {
  Point cell = first_sealed_floor(site, crowd->area);
  char fault[160];
  (void)snprintf(fault, sizeof fault,
                 "there is no way out from %d of the cells in its area, such as (%d, %d). "
                 "Whoever starts there will be trapped",
                 cells, cell.x, cell.y);
  problem_at_cell(warn(site, crowd->node, cell, fault, "change the area"), cell);
}

static bool is_closed_floor(const void *context, Point point) {
  const Site *site = context;
  const Grid *grid = &site->world->grid;
  return scenario_is_free_floor(site->scenario, point) &&
         grid->flags[grid_cell(grid, point)] & CELL_CLOSED;
}

static void warn_of_closed_floor(const Site *site, const Crowd *crowd, int cells) {
  source_warning(&site->scenario->source, crowd->node,
                 "%d of the cells in its area are closed by the time that it sets off. A drill in "
                 "which anyone starts there is no pass.",
                 cells)
      ->kind = WARNING_EXPOSED;
}

static void warn_of_crowds(const Site *site, CellTest *is_faulty,
                           void (*warn_of)(const Site *, const Crowd *, int cells)) {
  Scenario *scenario = site->scenario;
  SummedArea faulty = {0};
  for (int i = 0; i < scenario->crowd_count && !problems_full(&scenario->source.warnings); i++) {
    const Crowd *crowd = &scenario->crowds[i];
    TraitValues delays = trait_values_of_crowd(scenario, PARAM_DELAY, i);
    if (!is_anyone_there(delays) || !sets_off_in(site, delays.min)) continue;
    if (!faulty.sums) faulty = summed_area_of(scenario, is_faulty, site);
    int cells = faulty.sums ? summed_area_count(&faulty, crowd->area) : 0;
    if (cells > 0) warn_of(site, crowd, cells);
  }
  summed_area_free(&faulty);
}

void world_survey_trapped(const World *world, Scenario *scenario) {
  for (Site site = {world, world, scenario, 0}; site.world; site.world = site.world->later) {
    warn_of_crowds(&site, is_sealed_floor, warn_of_sealed_floor);
    warn_of_drawn_people(&site);
    if (site.world != world) warn_of_crowds(&site, is_closed_floor, warn_of_closed_floor);
    site.from_seconds = site.world->closes_at;
  }
}
