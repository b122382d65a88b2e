// When each person got out, in seconds, by id.

#include "measure/measure.h"

#include <math.h>

static void write_run(const Record *record, Json *json, const char *key) {
  const Sim *sim = record->sim;
  json_array(json, key);
  for (Person person = 0; person < sim->people.count; person++) {
    double seconds = sim_seconds(sim, sim->people.out_at[person]);
    json_rounded(json, NULL, sim_is_inside(sim, person) ? NAN : seconds);
  }
  json_end_array(json);
}

const Measure EXIT_TIMES = {.name = "exitTimes", .write_run = write_run};

// When 5%, 10% and so on of all the people were out.
static void write_shares(const Record *record, Json *json, const char *key) {
  const Sim *sim = record->sim;
  enum { SHARES = 20 };
  json_array(json, key);
  for (int share = 1; share <= SHARES; share++) {
    int rank = (share * sim->people.count + SHARES - 1) / SHARES;
    bool is_reached = rank > 0 && rank <= sim->departed.count;
    json_rounded(json, NULL,
                 is_reached ? sim_seconds(sim, sim->people.out_at[sim->departed.ids[rank - 1]])
                            : NAN);
  }
  json_end_array(json);
}

const Measure SHARE_TIMES = {.name = "shareTimes", .write_run = write_shares};
