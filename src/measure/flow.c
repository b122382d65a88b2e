// Hotlib's flow: J(t), the people who get out in each step of an average run, and its steady part.

#include "base/order.h"
#include "measure/fit_json.h"
#include "measure/measure.h"

#include <math.h>

enum { BY_STEP, WINDOW_ENDS, SERIES_COUNT };

// From 1.
static int step_of(const Run *run, int rank) { return run->events.departures[rank].step + 1; }

static void after_run(Record *record, const Run *run) {
  int out = run->events.departure_count;
  for (int rank = 0; rank < out; rank++)
    series_add(&record->series[BY_STEP], step_of(run, rank) - 1, 1);
  if (out == 0) return;
  series_add(&record->series[WINDOW_ENDS], 0, step_of(run, (out + 9) / 10 - 1));
  series_add(&record->series[WINDOW_ENDS], 1, step_of(run, (8 * out + 9) / 10 - 1));
}

// A run that has ended counts as 0.
static double outflow_at(const Record *record, int step) {
  return series_sum(&record->series[BY_STEP], step) / record->runs;
}

static void write_outflow(const Record *record, Json *json, const char *key) {
  json_array(json, key);
  for (int step = 0; step < record->series[BY_STEP].length; step++) {
    json_rounded(json, NULL, outflow_at(record, step));
  }
  json_end_array(json);
}

// Steps from 1, both included.
typedef struct Stretch {
  int first, last;
} Stretch;

// J_stac is the mean, and J_lin the slope and the two ends of a line (Hotlib 2023, eq. 2.1).
static void write_stretch_members(Json *json, const Sums *prefix, Stretch stretch) {
  Sums sums = sums_between(prefix, stretch.first, stretch.last);
  Line line = line_through(sums);
  double ends[] = {line_at(line, stretch.first), line_at(line, stretch.last)};
  json_rounded(json, "stationary", sums.y / sums.n);
  json_rounded(json, "slope", line.slope);
  json_rounded(json, "min", ends[line.slope < 0]);
  json_rounded(json, "max", ends[line.slope >= 0]);
  json_number(json, "from", stretch.first);
  json_number(json, "to", stretch.last);
}

static void write_stretch(Json *json, const char *key, const Sums *prefix, Stretch stretch) {
  json_object(json, key);
  write_stretch_members(json, prefix, stretch);
  json_end_object(json);
}

// The piece with the most people in it, or the longest. The longest can be the dying tail.
static Stretch pick_piece(const Segmented *fit, const Sums *prefix, int steps, bool by_length) {
  Stretch best = {0};
  double most = -1;
  for (int piece = 0; piece < PIECES; piece++) {
    Stretch it = {piece_first(fit->breakpoints, piece), piece_last(fit->breakpoints, piece, steps)};
    Sums sums = sums_between(prefix, it.first, it.last);
    double size = by_length ? sums.n : sums.y;
    if (size > most) best = it;
    most = fmax(most, size);
  }
  return best;
}

static void write_estimates(const Record *record, Json *json, const double *flow, Sums *prefix,
                            Arena *arena) {
  int steps = record->series[BY_STEP].length;
  sum_prefixes(flow, NULL, steps, prefix);
  // From the mean step of the departure that makes 10%, to that of the one that makes 80%.
  Stretch window = {(int)ceil(series_mean(&record->series[WINDOW_ENDS], 0)),
                    (int)floor(series_mean(&record->series[WINDOW_ENDS], 1))};
  window.last = max(window.first, window.last);
  Segmented fit = fit_segmented(flow, steps, arena);
  json_string(json, "method", fit.converged ? "segmented" : "window");
  write_stretch_members(json, prefix,
                        fit.converged ? pick_piece(&fit, prefix, steps, false) : window);
  if (fit.converged) {
    write_stretch(json, "longest", prefix, pick_piece(&fit, prefix, steps, true));
  } else {
    json_null(json, "longest");
  }
  write_stretch(json, "window", prefix, window);
  write_fit_members(json, &fit, steps);
}

static void write_flow(const Record *record, Json *json, const char *key) {
  int steps = record->series[BY_STEP].length;
  Arena arena = {0};
  double *flow = ARENA_ARRAY(&arena, double, steps);
  Sums *prefix = ARENA_ARRAY(&arena, Sums, steps + 1);
  if (steps == 0 || arena.failed) {
    json_null(json, key);
  } else {
    for (int step = 0; step < steps; step++) flow[step] = outflow_at(record, step);
    json_object(json, key);
    write_estimates(record, json, flow, prefix, &arena);
    json_end_object(json);
  }
  json->failed |= arena.failed;
  arena_free(&arena);
}

const Measure OUTFLOW = {.name = "outflow",
                         .series_count = SERIES_COUNT,
                         .after_run = after_run,
                         .write = write_outflow};

const Measure FLOW = {
    .name = "flow", .series_count = SERIES_COUNT, .after_run = after_run, .write = write_flow};
