// Those who are held up weigh the exits: each takes as long as the walk to it, or as the people
// nearer to it need to pass. They turn only for a clear gain, and only once, so nobody wavers.

#include "base/order.h"
#include "sim/paced/pace.h"

#include <string.h>

static const float SHARE_TO_TURN = 0.75F, SECONDS_TO_TURN = 2;

// `pace->ahead` counts those who head for an exit and are no farther from it than a band.
static int band_of(Distance distance) { return least(distance / (3 * STRAIGHT), QUEUE_BANDS - 1); }

static int exit_of(const Sim *sim, Person person) {
  FieldSource aim = sim->pace->aim[person];
  if (aim == NEAREST_EXIT_AIM) return sim->world->nearest_exit[sim->people.cell[person]];
  return aim - sim_exit_source(sim, 0);
}

static Distance distance_to(Sim *sim, int exit, Person person) {
  return sim_field(sim, sim_exit_source(sim, exit))[sim->people.cell[person]];
}

static void count_queues(Sim *sim) {
  Pace *pace = sim->pace;
  memset(pace->ahead, 0, sizeof pace->ahead);
  for (Person person = 0; person < sim->people.count; person++) {
    int exit = exit_of(sim, person);
    if (exit < 0 || pace->is_idle[person] || !sim_is_inside(sim, person)) continue;
    pace->ahead[exit][band_of(aim_field(sim, pace->aim[person])[sim->people.cell[person]])]++;
  }
  for (int exit = 0; exit < sim->world->exit_count; exit++) {
    for (int band = 1; band < QUEUE_BANDS; band++)
      pace->ahead[exit][band] += pace->ahead[exit][band - 1];
  }
}

static float seconds_by(Sim *sim, int exit, Person person) {
  Distance distance = distance_to(sim, exit, person);
  if (distance == UNREACHABLE) return 1e30F;
  const Pace *pace = sim->pace;
  const Exit *door = &sim->world->exits[exit];
  float cell_seconds =
      (float)sim->params->value[PARAM_CELL_METRES] / sim->people.trait[PARAM_SPEED][person];
  float lanes = (float)door->cell_count / (pace->narrowing ? pace->narrowing[door->cells[0]] : 1);
  float headway = (sim->people.trait[PARAM_TIME_GAP][person] + cell_seconds) / lanes;
  float walking = distance_in_cells(distance) * cell_seconds;
  // Whoever turns joins the back of the other queue.
  int band = exit == exit_of(sim, person) ? band_of(distance) : QUEUE_BANDS - 1;
  float queueing = (float)pace->ahead[exit][band] * headway;
  return walking > queueing ? walking : queueing;
}

static void join_queue(Sim *sim, int exit, Person person, int change) {
  for (int band = band_of(distance_to(sim, exit, person)); band < QUEUE_BANDS; band++)
    sim->pace->ahead[exit][band] += change;
}

static void reconsider(Sim *sim, Person person) {
  int own = exit_of(sim, person);
  int best = own;
  float least_seconds = SHARE_TO_TURN * seconds_by(sim, own, person) - SECONDS_TO_TURN;
  for (int exit = 0; exit < sim->world->exit_count; exit++) {
    float seconds = seconds_by(sim, exit, person);
    if (seconds >= least_seconds) continue;
    least_seconds = seconds;
    best = exit;
  }
  if (best == own) return;
  join_queue(sim, own, person, -1);
  join_queue(sim, best, person, 1);
  set_aim(sim, person, sim_exit_source(sim, best));
  sim->pace->keeps_exit[person] = true;
}

void paced_choose_exits(Sim *sim) {
  enum { STEPS_BETWEEN = 6 };
  int exits = sim->world->exit_count;
  bool can_weigh = exits > 1 && exits <= least(MOST_EXITS_TO_WEIGH, sim->fields.capacity);
  if (!can_weigh || sim->step % STEPS_BETWEEN != 0 || sim->walkers.count == 0 ||
      !param_on(sim->params, PARAM_CHOOSES_EXIT))
    return;
  count_queues(sim);
  for (int i = 0; i < sim->walkers.count; i++) {
    Person person = sim->walkers.ids[i];
    if (!sim->pace->keeps_exit[person] && sim->pace->held[person] > 1) reconsider(sim, person);
  }
}
