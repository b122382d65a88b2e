// Those who are held up weigh the exits: each takes as long as the walk to it, or as the people
// nearer to it need to pass. They turn only for a clear gain, and only once, so nobody wavers.

#include "base/order.h"
#include "models/real_people/real_people.h"

#include <string.h>

static const float SHARE_TO_TURN = 0.75F, SECONDS_TO_TURN = 2;

// `ahead` counts those who head for an exit and are no farther from it than a band.
static int band_of(Distance distance) { return min(distance / (3 * STRAIGHT), QUEUE_BANDS - 1); }

static int exit_of(const RealPeople *model, Person person) {
  const GridSim *sim = &model->sim;
  FieldSource aim = model->aim[person];
  if (aim == NEAREST_EXIT_AIM) return sim->world->nearest_exit[sim->people.cell[person]];
  return aim - sim_exit_source(sim, 0);
}

static Distance distance_to(GridSim *sim, int exit, Person person) {
  return sim_field(sim, sim_exit_source(sim, exit))[sim->people.cell[person]];
}

static void count_queues(RealPeople *model) {
  GridSim *sim = &model->sim;
  memset(model->ahead, 0, sizeof model->ahead);
  for (Person person = 0; person < sim->people.count; person++) {
    int exit = exit_of(model, person);
    if (exit < 0 || model->is_idle[person] || !sim_is_inside(sim, person)) continue;
    model->ahead[exit][band_of(aim_field(sim, model->aim[person])[sim->people.cell[person]])]++;
  }
  for (int exit = 0; exit < sim->world->exit_count; exit++) {
    for (int band = 1; band < QUEUE_BANDS; band++)
      model->ahead[exit][band] += model->ahead[exit][band - 1];
  }
}

static float seconds_by(RealPeople *model, int exit, Person person) {
  GridSim *sim = &model->sim;
  Distance distance = distance_to(sim, exit, person);
  if (distance == UNREACHABLE) return 1e30F;
  const Exit *door = &sim->world->exits[exit];
  float cell_seconds =
      (float)sim->params->value[PARAM_CELL_METRES] / sim->people.trait[PARAM_SPEED][person];
  float lanes = (float)door->cell_count / (model->narrowing ? model->narrowing[door->cells[0]] : 1);
  float headway = (sim->people.trait[PARAM_TIME_GAP][person] + cell_seconds) / lanes;
  float walking = distance_in_cells(distance) * cell_seconds;
  // Whoever turns joins the back of the other queue.
  int band = exit == exit_of(model, person) ? band_of(distance) : QUEUE_BANDS - 1;
  float queueing = (float)model->ahead[exit][band] * headway;
  return walking > queueing ? walking : queueing;
}

static void join_queue(RealPeople *model, int exit, Person person, int change) {
  for (int band = band_of(distance_to(&model->sim, exit, person)); band < QUEUE_BANDS; band++)
    model->ahead[exit][band] += change;
}

static void reconsider(RealPeople *model, Person person) {
  int own = exit_of(model, person);
  int best = own;
  float least_seconds = SHARE_TO_TURN * seconds_by(model, own, person) - SECONDS_TO_TURN;
  for (int exit = 0; exit < model->sim.world->exit_count; exit++) {
    float seconds = seconds_by(model, exit, person);
    if (seconds >= least_seconds) continue;
    least_seconds = seconds;
    best = exit;
  }
  if (best == own) return;
  join_queue(model, own, person, -1);
  join_queue(model, best, person, 1);
  set_aim(model, person, sim_exit_source(&model->sim, best));
  model->keeps_exit[person] = true;
}

void choose_exits(RealPeople *model) {
  GridSim *sim = &model->sim;
  enum { STEPS_BETWEEN = 6 };
  int exits = sim->world->exit_count;
  bool can_weigh = exits > 1 && exits <= min(MOST_EXITS_TO_WEIGH, sim->fields.capacity);
  if (!can_weigh || sim->step % STEPS_BETWEEN != 0 || sim->walkers.count == 0 ||
      !param_on(sim->params, PARAM_CHOOSES_EXIT))
    return;
  count_queues(model);
  for (int i = 0; i < sim->walkers.count; i++) {
    Person person = sim->walkers.ids[i];
    if (!model->keeps_exit[person] && model->held[person] > 1) reconsider(model, person);
  }
}
