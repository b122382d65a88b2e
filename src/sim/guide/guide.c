// The guide stage: what each class heads for in this step, and the move of its guide.

#include "sim/guide/groups.h"
#include "sim/guide/pairs.h"
#include "sim/stages.h"

typedef struct Farthest {
  Distance distance;
  Cell cell;
} Farthest;

// Ties go to the lowest cell. With nobody to be seen, it is the guide itself.
static Farthest farthest_child(const Sim *sim, const Group *group, const Distance *from_guide) {
  // The distance above the cell, inverted: the greatest key wins with no branch.
  int64_t greatest = INT32_MAX - group->guide;
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    Cell cell = sim->people.cell[child];
    int64_t key = (int64_t)from_guide[cell] << 32 | (INT32_MAX - cell);
    key = sim->people.overlooked[child] ? 0 : key;
    greatest = key > greatest ? key : greatest;
  }
  return (Farthest){(Distance)(greatest >> 32), INT32_MAX - (Cell)(greatest & INT32_MAX)};
}

static FieldSource leader_aim(const Sim *sim, const Group *group, Farthest farthest) {
  if (leader_goes_alone(group)) return group_goal_cell(sim, group);
  return group->mode == MODE_BACK && farthest.distance > 0 ? farthest.cell : group->guide;
}

// The guide goes at half speed while someone straggles, but never stops for them.
static void move_guide(Sim *sim, Group *group, const Distance *field, bool someone_straggles) {
  if (group->guide_ready_at > sim_timestep(sim)) return;
  Cell next = lowest_neighbour(sim->grid, field, group->guide);
  if (next == group->guide) return;
  int duration = param_int(sim->params, PARAM_LEADER_DURATION);
  group->guide = next;
  group->guide_ready_at = sim_timestep(sim) + (someone_straggles ? 2 * duration : duration);
  sim_note_progress(sim);
}

// Pairs can lock each other in for good, where single children would get by.
static bool has_lost_patience(const Sim *sim) {
  return sim->step - sim->last_progress_step >= param_int(sim->params, PARAM_PATIENCE);
}

static void guide_group(Sim *sim, Group *group) {
  const Distance *from_guide = sim_field(sim, group->guide);
  Farthest farthest = farthest_child(sim, group, from_guide);
  group->children_aim = group->guide;
  group->leader_aim = leader_aim(sim, group, farthest);

  Distance lag = farthest.distance;
  if (group->leader != NOBODY && !sim->people.overlooked[group->leader]) {
    Distance leader_lag = from_guide[sim->people.cell[group->leader]];
    if (leader_lag > lag) lag = leader_lag;
  }
  update_pairs(sim, group, (Pairing){.all_let_go = has_lost_patience(sim), .makes_ready = true});
  // A goal that is done in this step still steers the rest of it.
  const Distance *guide_field = group_guide_field(sim, group);
  take_up_mode(group);
  if (is_goal_done(sim, group)) start_next_goal(sim, group);
  move_guide(sim, group, guide_field, lag >= group_slack(group) * STRAIGHT);
}

void guide_groups(Sim *sim) {
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) guide_group(sim, &sim->groups[i]);
  }
}

const Distance *cached_leader_field(Sim *sim, const Group *group) {
  return sim_field(sim, sim->people.cell[group->leader]);
}
