// The distances between neighbouring pairs in a corridor, in cells, rearmost first. As in the
// thesis, they are taken in the first 60 steps of the way from the first goal to the second.

#include "base/order.h"
#include "measure/measure.h"

#include <stdlib.h>

enum { MEASURED_STEPS = 60 };

// The nearest of the four straight directions to the way from the first goal to the second.
static Point heading_of(const ClassState *class) {
  Point from = class->script->goals[0].cell;
  Point to = class->aim;
  int dx = to.x - from.x;
  int dy = to.y - from.y;
  if (abs(dx) >= abs(dy)) return (Point){dx < 0 ? -1 : 1, 0};
  return (Point){0, dy < 0 ? -1 : 1};
}

static void record_class(Record *record, const Bodies *bodies, int group, Point heading) {
  Arena arena = {0};
  double *middles = ARENA_ARRAY(&arena, double, bodies->count / 2); // along the heading
  record->series->failed |= arena.failed;
  int count = 0;
  for (Person child = 0; middles && child < bodies->count; child++) {
    Person partner = bodies->partner[child];
    if (bodies->group[child] != group || partner < child) continue;
    double x = ((double)bodies->x[child] + bodies->x[partner]) / 2;
    double y = ((double)bodies->y[child] + bodies->y[partner]) / 2;
    middles[count++] = x * heading.x + y * heading.y;
  }
  if (count > 0) sort_doubles(middles, count);
  for (int rank = 0; rank + 1 < count; rank++)
    series_add(record->series, rank, middles[rank + 1] - middles[rank]);
  arena_free(&arena);
}

static void before_step(Record *record, const Run *run) {
  for (int i = 0; i < run_class_count(run); i++) {
    ClassState class = run_class(run, i);
    bool is_measured = class.goal == 1 && run->step - class.goal_started_at < MEASURED_STEPS;
    if (is_measured) record_class(record, run_bodies(run), i, heading_of(&class));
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
