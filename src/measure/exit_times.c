// When each person got out, in seconds, by id.

#include "measure/measure.h"

#include <math.h>

static void write_run(const Record *record, Json *json, const char *key) {
  const Run *run = record->run;
  const Events *events = &run->events;
  Arena arena = {0};
  const Departure **by_id = ARENA_ARRAY(&arena, const Departure *, run->scenario->people);
  json->failed |= arena.failed;
  for (int i = 0; by_id && i < events->departure_count; i++)
    by_id[events->departures[i].person] = &events->departures[i];
  json_array(json, key);
  for (Person person = 0; by_id && person < run->scenario->people; person++)
    json_rounded(json, NULL,
                 by_id[person] ? run_seconds(run, departure_tick(*by_id[person])) : NAN);
  json_end_array(json);
  arena_free(&arena);
}

const Measure EXIT_TIMES = {.name = "exitTimes", .write_run = write_run};

// When 5%, 10% and so on of all the people were out.
static void write_shares(const Record *record, Json *json, const char *key) {
  const Run *run = record->run;
  enum { SHARES = 20 };
  json_array(json, key);
  for (int share = 1; share <= SHARES; share++) {
    int rank = (share * run->scenario->people + SHARES - 1) / SHARES;
    bool is_reached = rank > 0 && rank <= run->events.departure_count;
    json_rounded(json, NULL,
                 is_reached ? run_seconds(run, departure_tick(run->events.departures[rank - 1]))
                            : NAN);
  }
  json_end_array(json);
}

const Measure SHARE_TIMES = {.name = "shareTimes", .write_run = write_shares};
