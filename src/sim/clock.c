// The start and the end of a step, and the end of a run.

#include "base/order.h"
#include "sim/groups.h"
#include "sim/stages.h"

void reset_progress(Sim *sim, const Group *group) {
  if (group->leader != NOBODY) sim->people.best[group->leader] = UNREACHABLE;
  for (int i = 0; i < group->children.count; i++) {
    sim->people.best[group->children.ids[i]] = UNREACHABLE;
  }
}

static bool came_nearer(const People *people, Roster roster, const Distance *field) {
  const Cell *cell = people->cell;
  Distance *best = people->best;
  bool anyone = false;
  for (int i = 0; i < roster.count; i++) {
    Person person = roster.ids[i];
    Distance distance = field[cell[person]];
    anyone |= distance < best[person];
    best[person] = least(best[person], distance);
  }
  return anyone;
}

static bool group_came_nearer(Sim *sim, Group *group) {
  const Distance *field = group_guide_field(sim, group);
  bool anyone = came_nearer(&sim->people, group->children, field);
  if (group->leader == NOBODY) return anyone;
  if (group_goal(group)->kind == GOAL_GUARD) {
    field = fields_get(&sim->fields, group_goal_cell(sim, group));
  }
  return came_nearer(&sim->people, (Roster){&group->leader, 1}, field) || anyone;
}

// Whether anyone is nearer to what they head for than they have been before.
static bool anyone_came_nearer(Sim *sim) {
  if (sim->pace) return paced_anyone_came_nearer(sim);
  bool anyone = came_nearer(&sim->people, sim->walkers, sim->world->exit_field);
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) anyone |= group_came_nearer(sim, &sim->groups[i]);
  }
  return anyone;
}

Status status_by_count(const Sim *sim) {
  if (sim_count_inside(sim) > sim->trapped) return STATUS_RUNNING;
  return sim->trapped > 0 ? STATUS_TRAPPED : STATUS_EVACUATED;
}

void begin_step(Sim *sim) {
  sim->draw_count = sim->leavers.count = 0;
  sim->person_steps += sim_count_inside(sim);
  while (sim->world->later &&
         sim->world->closes_at <= sim_seconds(sim, sim->step * sim->ticks_per_step) + 1e-9) {
    enter_later_world(sim);
  }
}

void end_step(Sim *sim) {
  // While there are other signs of progress, nobody need be looked at.
  enum { QUIET_STEPS = 8 };
  sim->step++;
  sim->status = status_by_count(sim);
  if (sim->status != STATUS_RUNNING) return;
  int stall_steps = param_int(sim->params, PARAM_STALL_STEPS);
  bool is_quiet = sim->step - sim->last_progress_step >= least(QUIET_STEPS, stall_steps);
  if (is_quiet && anyone_came_nearer(sim)) sim->last_progress_step = sim->step;
  if (sim->step >= param_int(sim->params, PARAM_MAX_STEPS) ||
      sim->step - sim->last_progress_step >= stall_steps) {
    sim->status = STATUS_STALLED;
  }
}
