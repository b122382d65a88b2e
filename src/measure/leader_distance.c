// How far children are from their leader on foot, in cells. Once she has left, it is how far they
// are from the exit.

#include "base/order.h"
#include "measure/measure.h"

#include <math.h>

enum { OVERALL, BY_STEP, BY_CHILD, SPREAD, SERIES_COUNT };

// A child's distances are counted in bands that widen with the square root: half a cell at 4 cells.
enum { BANDS = 96 };

static int band_of(Distance distance) {
  return min((int)(8 * sqrtf(distance_in_cells(distance))), BANDS - 1);
}

static void before_step(Record *record, const Run *run) {
  if (run_class_count(run) == 0) return;
  const Distance *distances = run_leader_distances(run);
  for (Person child = 0; child < run->scenario->people; child++) {
    Distance distance = distances[child];
    if (distance == NO_LEADER || distance == UNREACHABLE) continue;
    series_add(&record->series[OVERALL], 0, distance);
    series_add(&record->series[BY_STEP], run->step, distance);
    series_add(&record->series[BY_CHILD], child, distance);
    series_add(&record->series[SPREAD], child * BANDS + band_of(distance), distance);
  }
}

// The mean of the band in which that share of a child's distances is reached.
static double quantile(const Record *record, Person child, double share) {
  const Series *spread = &record->series[SPREAD];
  double left = fmax(1, share * record->series[BY_CHILD].bins[child].count);
  int band = child * BANDS;
  while ((left -= spread->bins[band].count) > 0) band++;
  return series_mean(spread, band) / STRAIGHT;
}

static void write(const Record *record, Json *json, const char *key) {
  const Series *by_step = &record->series[BY_STEP];
  const Series *by_child = &record->series[BY_CHILD];
  json_object(json, key);
  json_rounded(json, "mean", series_mean(&record->series[OVERALL], 0) / STRAIGHT);
  json_array(json, "byStep");
  for (int step = 0; step < by_step->length; step++) {
    json_rounded(json, NULL, series_mean(by_step, step) / STRAIGHT);
  }
  json_end_array(json);
  json_array(json, "byChild");
  for (Person child = 0; child < by_child->length; child++) {
    if (by_child->bins[child].count == 0) continue;
    json_object(json, NULL);
    json_number(json, "id", child);
    json_rounded(json, "mean", series_mean(by_child, child) / STRAIGHT);
    static const char *const QUARTILES[] = {"min", "q1", "median", "q3"};
    for (int i = 0; i < 4; i++) json_rounded(json, QUARTILES[i], quantile(record, child, i / 4.0));
    json_rounded(json, "max", by_child->bins[child].max / STRAIGHT);
    json_end_object(json);
  }
  json_end_array(json);
  json_end_object(json);
}

const Measure LEADER_DISTANCE = {.name = "leaderDistance",
                                 .series_count = SERIES_COUNT,
                                 .before_step = before_step,
                                 .write = write};
