// The guide stage. A class walks down the field of its goal, and keeps together by waiting: those
// at its head for those at its tail. waiting.c sets the bounds of that.

#include "base/order.h"
#include "models/real_people/real_people.h"

// While the leader goes somewhere alone, the children go on to the next goal that is theirs.
static void aim_group(RealPeople *model, Formation *formation) {
  GridSim *sim = &model->sim;
  Group *group = formation->group;
  Group onward = *group;
  while (leader_goes_alone(&onward) || is_dead_end(sim, &onward)) onward.goal++;
  bool gathers = !goal_is_exit(group_goal(&onward));
  group->children_aim = gathers ? group_goal_cell(sim, &onward) : sim_exit_source(sim, group->exit);
  group->leader_aim = leader_goes_alone(group) ? group_goal_cell(sim, group) : group->children_aim;
  if (formation->radius == NOT_YET)
    formation->radius = gathers ? gathering_radius(model, group, group->children_aim) : 0;
}

static void advance_script(GridSim *sim, Formation *formation) {
  start_next_goal(sim, formation->group);
  formation_restart(formation);
}

static void find_open_way(RealPeople *model, Formation *formation) {
  GridSim *sim = &model->sim;
  Group *group = formation->group;
  Group open = reroute_group(sim, *group);
  if (open.exit != group->exit) {
    group->exit = open.exit;
    formation->nearest = INT64_MAX;
    reset_progress(sim, group);
  }
  while (group->goal < open.goal) advance_script(sim, formation);
  if (sim->closings > 0) reroute_people(model, group->children);
}

// Inside the radius, or kept out of it by those who are.
static bool has_settled(const RealPeople *model, Person person, Distance distance,
                        Distance radius) {
  return distance <= radius || (distance <= 2 * radius && is_held_for(model, person, 1));
}

// Where the two ends of a class are, in the children's field.
typedef struct Ends {
  Distance leader;
  Distance last;      // of all the children
  Distance unsettled; // the same of those who have not settled, or 0
  bool is_kept_out;   // one of those is held up
  Distance slack;     // by which anyone may fall short of what they are waited for
} Ends;

static Ends find_ends(RealPeople *model, Formation *formation) {
  GridSim *sim = &model->sim;
  Group *group = formation->group;
  const People *people = &sim->people;
  int64_t total = sim_field(sim, group->leader_aim)[people->cell[group->leader]];
  int ready_at = people->ready_at[group->leader];
  const Distance *field = sim_field(sim, group->children_aim);
  Distance leader = field[people->cell[group->leader]];
  Ends ends = {.leader = leader == UNREACHABLE ? 0 : leader};
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    Distance distance = field[people->cell[child]];
    if (distance == UNREACHABLE || leaves_alone(model, child)) continue;
    total += max(distance, formation->radius);
    ready_at = max(ready_at, people->ready_at[child]);
    ends.last = max(ends.last, distance);
    if (distance > ends.unsettled && !has_settled(model, child, distance, formation->radius)) {
      ends.unsettled = distance;
      ends.is_kept_out = is_held_for(model, child, 1);
    }
  }
  ends.slack = waiting_slack(model, formation, total, ready_at);
  return ends;
}

static Distance leash_of(const RealPeople *model, Formation *formation, Ends ends) {
  enum { NO_LEASH = 1000000 };
  const double *value = model->sim.params->value;
  double cells =
      3 + formation->group->children.count * value[PARAM_LEASH] / value[PARAM_CELL_METRES];
  if (cells > NO_LEASH || makes_way(model, formation)) cells = NO_LEASH;
  return (Distance)(cells * STRAIGHT) + ends.slack;
}

// But not while she is in a closed area, or they would shut her in.
static void keep_children_behind(const GridSim *sim, Formation *formation, Ends ends) {
  if (sim->grid->flags[formation->group->guide] & CELL_CLOSED) return;
  formation->children_limit =
      ends.leader + STRAIGHT - (ends.leader > formation->radius ? ends.slack : 0);
}

// The children stay behind her until she is at her place.
static void go_alone(RealPeople *model, Formation *formation, Ends ends) {
  GridSim *sim = &model->sim;
  Group *group = formation->group;
  Distance to_go = sim_field(sim, group->leader_aim)[sim->people.cell[group->leader]];
  if (group->arrived_at == NOT_YET &&
      has_settled(model, group->leader, to_go - ends.slack, DIAGONAL)) {
    group->arrived_at = sim->step;
  }
  formation->leads_from_front = group->arrived_at == NOT_YET;
  formation->leader_waits = false;
  if (formation->leads_from_front) keep_children_behind(sim, formation, ends);
}

static void lead_from_front(const RealPeople *model, Formation *formation, Ends ends) {
  const GridSim *sim = &model->sim;
  Distance leash = leash_of(model, formation, ends);
  const uint8_t *slope = sim->grid->slope;
  bool is_on_stair = slope && slope[sim->people.cell[formation->group->leader]]; // no place to stop
  formation->leads_from_front = true;
  keep_children_behind(sim, formation, ends);
  formation->leader_waits = !is_on_stair && ends.last - ends.leader > leash;
  if (formation->leader_waits)
    formation->standing_within = max(formation->radius, ends.leader + leash);
}

static void lead_from_back(const RealPeople *model, Formation *formation, Ends ends) {
  formation->leads_from_front = false;
  formation->children_limit = max(ends.leader, ends.last) - leash_of(model, formation, ends);
  formation->leader_waits =
      formation->group->children.count > 0 && ends.leader + ends.slack <= ends.last + STRAIGHT;
}

static bool holds(const RealPeople *model, const Formation *formation, Ends ends) {
  Group *group = formation->group;
  Distance near_enough = ends.slack > 0 ? 2 * formation->radius + ends.slack : 0;
  switch (group_goal(group)->kind->until) {
  case UNTIL_GATHERED:
    return ends.unsettled <= near_enough &&
           (formation->leader_waits || ends.leader <= near_enough ||
            has_settled(model, group->leader, ends.leader, formation->radius));
  case UNTIL_PASSED:
    return group->arrived_at != NOT_YET && ends.unsettled <= ends.leader + ends.slack;
  case UNTIL_OUT:
    break;
  }
  return false;
}

static bool is_done(RealPeople *model, Formation *formation, Ends ends) {
  Group *group = formation->group;
  if (group->fulfilled_at == NOT_YET) {
    if (!holds(model, formation, ends) || !has_started(model, group->leader)) return false;
    group->fulfilled_at = model->sim.step;
  }
  return has_waited(&model->sim, group_goal(group), group->fulfilled_at);
}

static void guide_group(RealPeople *model, Formation *formation) {
  GridSim *sim = &model->sim;
  Group *group = formation->group;
  if (sim->closings > 0 || group->leader == NOBODY) find_open_way(model, formation);
  apply_goal_mode(group);
  aim_group(model, formation);
  update_pairs(sim, &model->pairs, group, (Pairing){.single_until = model->single_until});
  formation->children_limit = -1;
  formation->standing_within = formation->radius;
  if (group->leader == NOBODY) return;
  group->guide = sim->people.cell[group->leader];
  Ends ends = find_ends(model, formation);
  if (leader_goes_alone(group)) {
    go_alone(model, formation, ends);
  } else if (group->mode == MODE_FRONT) {
    lead_from_front(model, formation, ends);
  } else {
    lead_from_back(model, formation, ends);
  }
  if (is_done(model, formation, ends)) {
    advance_script(sim, formation);
  } else if (ends.is_kept_out && formation->radius > 0) {
    formation->radius = NOT_YET; // others may have taken its room
  }
}

void lead_classes(RealPeople *model) {
  GridSim *sim = &model->sim;
  if (sim->closings > 0) reroute_people(model, sim->walkers);
  choose_exits(model);
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) guide_group(model, &model->formations[i]);
  }
}
