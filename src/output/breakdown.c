// A run's result for each class and each exit, and how long people queued.

#include "base/order.h"
#include "output/output.h"
#include "sim/paced/pace.h"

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

static double queue_seconds(const Sim *sim, Person person) {
  return sim->pace ? sim_seconds(sim, sim->pace->round_ticks) * sim->pace->queued[person] : 0;
}

void write_class_name(Json *json, const Sim *sim, int group) {
  // Those with no way out have no group, so hers is this one or a later one.
  const Teacher *teacher = &sim->scenario->teachers[group];
  while (grid_cell(sim->grid, teacher->cell) != sim->groups[group].start) teacher++;
  json_string(json, "name", teacher->label->name);
}

static void write_class(Json *json, const Sim *sim, int group, Headcount heads) {
  json_object(json, NULL);
  write_class_name(json, sim, group);
  json_number(json, "people", heads.people);
  json_number(json, "evacuated", heads.out);
  json_rounded(json, "seconds", heads.out > 0 ? sim_seconds(sim, heads.last) : NAN);
  json_rounded(json, "queueSeconds", heads.queued / greatest(heads.people, 1));
  json_end_object(json);
}

static void write_exit(Json *json, const Sim *sim, int exit, Headcount heads) {
  const World *world = sim->first_world;
  json_object(json, NULL);
  json_string(json, "name", world->exit_labels[exit].name);
  json_point(json, "cell", grid_point(sim->grid, world->exits[exit].cells[0]));
  json_number(json, "count", heads.out);
  json_rounded(json, "first", heads.out > 0 ? sim_seconds(sim, heads.first) : NAN);
  json_rounded(json, "last", heads.out > 0 ? sim_seconds(sim, heads.last) : NAN);
  double span = sim_seconds(sim, heads.last - heads.first);
  json_rounded(json, "flow", span > 0 ? (heads.out - 1) / span : NAN);
  json_end_object(json);
}

static void write_headcounts(Json *json, const Sim *sim, Headcount *classes, Headcount *exits) {
  const People *people = &sim->people;
  double queued = 0;
  double longest = 0;
  for (Person person = 0; person < people->count; person++) {
    double seconds = queue_seconds(sim, person);
    queued += seconds;
    longest = fmax(longest, seconds);
    classes[people->group[person]].people++;
    classes[people->group[person]].queued += seconds;
  }
  for (int i = 0; i < sim->departed.count; i++) {
    Person person = sim->departed.ids[i];
    count_out(&classes[people->group[person]], people->out_at[person]);
    count_out(&exits[sim->first_world->nearest_exit[people->cell[person]]], people->out_at[person]);
  }
  json_array(json, "classes");
  for (int i = 0; i < sim->group_count; i++) write_class(json, sim, i, classes[i]);
  json_end_array(json);
  json_array(json, "exits");
  for (int i = 0; i < sim->world->exit_count; i++) write_exit(json, sim, i, exits[i]);
  json_end_array(json);
  json_object(json, "queue");
  json_rounded(json, "meanSeconds", queued / greatest(people->count, 1));
  json_rounded(json, "maxSeconds", longest);
  json_end_object(json);
}

void write_breakdown(Json *json, const Sim *sim) {
  Arena arena = {0};
  Headcount *classes = ARENA_ARRAY(&arena, Headcount, sim->group_count + 1); // and one for NO_GROUP
  Headcount *exits = ARENA_ARRAY(&arena, Headcount, sim->world->exit_count);
  if (!arena.failed) write_headcounts(json, sim, classes - NO_GROUP, exits);
  json->failed |= arena.failed;
  arena_free(&arena);
}
