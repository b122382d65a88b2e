// The distances between neighbouring pairs in a corridor, in cells, rearmost first. As in the
// thesis, they are taken in the first 60 steps of the way from the first goal to the second.

#include "base/order.h"
#include "measure/measure.h"
#include "sim/guide/groups.h"

#include <stdlib.h>

enum { MEASURED_STEPS = 60 };

// The nearest of the four straight directions to the way from the first goal to the second.
static Point heading_of(const Sim *sim, const Group *group) {
  Point from = group->script->goals[0].cell;
  Point to = grid_point(sim->grid, group_goal_cell(sim, group));
  int dx = to.x - from.x;
  int dy = to.y - from.y;
  if (abs(dx) >= abs(dy)) return (Point){dx < 0 ? -1 : 1, 0};
  return (Point){0, dy < 0 ? -1 : 1};
}

static void record_group(Record *record, Sim *sim, const Group *group) {
  const People *people = &sim->people;
  Point heading = heading_of(sim, group);
  int32_t *half_cells = sim->scratch; // where each pair's middle is
  int count = 0;
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    if (people->partner[child] < child) continue;
    Point a = grid_point(sim->grid, people->cell[child]);
    Point b = grid_point(sim->grid, people->cell[people->partner[child]]);
    half_cells[count++] = (a.x + b.x) * heading.x + (a.y + b.y) * heading.y;
  }
  sort_ints(half_cells, count);
  for (int rank = 0; rank + 1 < count; rank++) {
    series_add(record->series, rank, (half_cells[rank + 1] - half_cells[rank]) / 2.0);
  }
}

static void before_step(Record *record, Sim *sim) {
  for (int i = 0; i < sim->group_count; i++) {
    const Group *group = &sim->groups[i];
    bool is_measured = group->goal == 1 && sim->step - group->goal_started_at < MEASURED_STEPS;
    if (is_measured) record_group(record, sim, group);
  }
}

static void write(const Record *record, Json *json, const char *key) {
  json_array(json, key);
  for (int rank = 0; rank < record->series->length; rank++) {
    json_rounded(json, NULL, series_mean(record->series, rank));
  }
  json_end_array(json);
}

const Measure GAPS = {
    .name = "gaps", .series_count = 1, .before_step = before_step, .write = write};
