// A run's result for each class and each exit, and how long people queued.

#include "base/order.h"
#include "output/output.h"

#include <math.h>

typedef struct Headcount {
  int people, out;
  int first, last; // ticks
  double queued;   // seconds
} Headcount;

static void count_out(Headcount *heads, int tick) {
  if (heads->out++ == 0) heads->first = tick;
  heads->last = tick;
}

static void write_class(Json *json, const Run *run, int group, Headcount heads) {
  json_object(json, NULL);
  json_string(json, "name", run_class(run, group).teacher->label->name);
  json_number(json, "people", heads.people);
  json_number(json, "evacuated", heads.out);
  json_rounded(json, "seconds", heads.out > 0 ? run_seconds(run, heads.last) : NAN);
  json_rounded(json, "queueSeconds", heads.queued / max(heads.people, 1));
  json_end_object(json);
}

static void write_exit(Json *json, const Run *run, int exit, Headcount heads) {
  const World *world = run->first_world;
  json_object(json, NULL);
  json_string(json, "name", world->exit_labels[exit].name);
  json_point(json, "cell", grid_point(&world->grid, world->exits[exit].cells[0]));
  json_number(json, "count", heads.out);
  json_rounded(json, "first", heads.out > 0 ? run_seconds(run, heads.first) : NAN);
  json_rounded(json, "last", heads.out > 0 ? run_seconds(run, heads.last) : NAN);
  double span = run_seconds(run, heads.last - heads.first);
  json_rounded(json, "flow", span > 0 ? (heads.out - 1) / span : NAN);
  json_end_object(json);
}

static void write_headcounts(Json *json, const Run *run, Headcount *classes, Headcount *exits) {
  const Bodies *bodies = run_bodies(run);
  double queued = 0;
  double longest = 0;
  for (Person person = 0; person < bodies->count; person++) {
    double seconds = bodies->held_ticks ? run_seconds(run, bodies->held_ticks[person]) : 0;
    queued += seconds;
    longest = fmax(longest, seconds);
    classes[bodies->group[person]].people++;
    classes[bodies->group[person]].queued += seconds;
  }
  for (int i = 0; i < run->events.departure_count; i++) {
    Departure departure = run->events.departures[i];
    count_out(&classes[bodies->group[departure.person]], departure_tick(departure));
    count_out(&exits[departure.exit], departure_tick(departure));
  }
  json_array(json, "classes");
  for (int i = 0; i < run_class_count(run); i++) write_class(json, run, i, classes[i]);
  json_end_array(json);
  json_array(json, "exits");
  for (int i = 0; i < run->world->exit_count; i++) write_exit(json, run, i, exits[i]);
  json_end_array(json);
  json_object(json, "queue");
  json_rounded(json, "meanSeconds", queued / max(bodies->count, 1));
  json_rounded(json, "maxSeconds", longest);
  json_end_object(json);
}

void write_breakdown(Json *json, const Run *run) {
  Arena arena = {0};
  Headcount *classes =
      ARENA_ARRAY(&arena, Headcount, run_class_count(run) + 1); // and one for NO_GROUP
  Headcount *exits = ARENA_ARRAY(&arena, Headcount, run->world->exit_count);
  if (!arena.failed) write_headcounts(json, run, classes - NO_GROUP, exits);
  json->failed |= arena.failed;
  arena_free(&arena);
}
