// The guide stage: what each class heads for in this step, and the move of its guide.
//
// Optimise for speed.

#include "models/floor_field/floor_field.h"

typedef struct Farthest {
  Distance distance;
  Cell cell;
} Farthest;

// Ties go to the lowest cell. With nobody to be seen, it is the guide itself.
static Farthest farthest_child(const FloorField *model, const Group *group,
                               const Distance *from_guide) {
  // The distance above the cell, inverted: the greatest key wins with no branch.
  int64_t top_key = INT32_MAX - group->guide;
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    Cell cell = model->sim.people.cell[child];
    int64_t key = (int64_t)from_guide[cell] << 32 | (INT32_MAX - cell);
    key = model->overlooked[child] ? 0 : key;
    top_key = key > top_key ? key : top_key;
  }
  return (Farthest){(Distance)(top_key >> 32), INT32_MAX - (Cell)(top_key & INT32_MAX)};
}

static FieldSource leader_aim(const GridSim *sim, const Group *group, Farthest farthest) {
  if (leader_goes_alone(group)) return group_goal_cell(sim, group);
  return group->mode == MODE_BACK && farthest.distance > 0 ? farthest.cell : group->guide;
}

// The guide goes at half speed while someone straggles, but never stops for them.
static void move_guide(FloorField *model, Group *group, const Distance *field,
                       bool someone_straggles) {
  GridSim *sim = &model->sim;
  int *ready_at = &model->guide_ready_at[group - sim->groups];
  if (*ready_at > sim_timestep(sim)) return;
  Cell next = lowest_neighbour(sim->grid, field, group->guide);
  if (next == group->guide) return;
  int duration = param_int(sim->params, PARAM_LEADER_DURATION);
  group->guide = next;
  *ready_at = sim_timestep(sim) + (someone_straggles ? 2 * duration : duration);
  sim_note_progress(sim);
}

// Pairs can lock each other in for good, where single children would get by.
static bool has_lost_patience(const GridSim *sim) {
  return sim->step - sim->events->last_progress_step >= param_int(sim->params, PARAM_PATIENCE);
}

static void guide_group(FloorField *model, Group *group) {
  GridSim *sim = &model->sim;
  const Distance *from_guide = sim_field(sim, group->guide);
  Farthest farthest = farthest_child(model, group, from_guide);
  group->children_aim = group->guide;
  group->leader_aim = leader_aim(sim, group, farthest);

  Distance lag = farthest.distance;
  if (group->leader != NOBODY && !model->overlooked[group->leader]) {
    Distance leader_lag = from_guide[sim->people.cell[group->leader]];
    if (leader_lag > lag) lag = leader_lag;
  }
  update_pairs(sim, &model->pairs, group,
               (Pairing){.all_let_go = has_lost_patience(sim), .makes_ready = true});
  // A goal that is done in this step still steers the rest of it.
  const Distance *guide_field = group_guide_field(sim, group);
  apply_goal_mode(group);
  if (is_goal_done(sim, group)) start_next_goal(sim, group);
  move_guide(model, group, guide_field, lag >= group_slack(group) * STRAIGHT);
}

void guide_groups(FloorField *model) {
  GridSim *sim = &model->sim;
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) guide_group(model, &sim->groups[i]);
  }
}
