// The guide stage. A class walks down the field of its goal, and keeps together by waiting: those
// at its head for those at its tail. waiting.c sets the bounds of that.

#include "base/order.h"
#include "sim/guide/groups.h"
#include "sim/guide/pairs.h"
#include "sim/paced/pace.h"

// While the leader goes somewhere alone, the children go on to the next goal that is theirs.
static void aim_group(Sim *sim, Group *group) {
  Group onward = *group;
  while (leader_goes_alone(&onward) || is_dead_end(sim, &onward)) onward.goal++;
  bool gathers = !goal_is_exit(group_goal(&onward));
  group->children_aim = gathers ? group_goal_cell(sim, &onward) : sim_exit_source(sim, group->exit);
  group->leader_aim = leader_goes_alone(group) ? group_goal_cell(sim, group) : group->children_aim;
  if (group->radius == NOT_YET)
    group->radius = gathers ? paced_gathering_radius(sim, group, group->children_aim) : 0;
}

static void find_open_way(Sim *sim, Group *group) {
  Group open = paced_reroute_group(sim, *group);
  if (open.exit != group->exit) reset_progress(sim, group);
  group->exit = open.exit;
  while (group->goal < open.goal) start_next_goal(sim, group);
  if (sim->closings > 0) paced_reroute_people(sim, group->children);
}

// Inside the radius, or kept out of it by those who are.
static bool has_settled(const Sim *sim, Person person, Distance distance, Distance radius) {
  return distance <= radius || (distance <= 2 * radius && is_held_for(sim->pace, person, 1));
}

// Where the two ends of a class are, in the children's field.
typedef struct Ends {
  Distance leader;
  Distance last;      // of all the children
  Distance unsettled; // the same of those who have not settled, or 0
  bool is_kept_out;   // one of those is held up
  Distance slack;     // by which anyone may fall short of what they are waited for
} Ends;

static Ends find_ends(Sim *sim, Group *group) {
  const People *people = &sim->people;
  int64_t total = sim_field(sim, group->leader_aim)[people->cell[group->leader]];
  int ready_at = people->ready_at[group->leader];
  const Distance *field = sim_field(sim, group->children_aim);
  Distance leader = field[people->cell[group->leader]];
  Ends ends = {.leader = leader == UNREACHABLE ? 0 : leader};
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    Distance distance = field[people->cell[child]];
    if (distance == UNREACHABLE || leaves_alone(sim->pace, child)) continue;
    total += greatest(distance, group->radius);
    ready_at = greatest(ready_at, people->ready_at[child]);
    ends.last = greatest(ends.last, distance);
    if (distance > ends.unsettled && !has_settled(sim, child, distance, group->radius)) {
      ends.unsettled = distance;
      ends.is_kept_out = is_held_for(sim->pace, child, 1);
    }
  }
  ends.slack = paced_slack(sim, group, total, ready_at);
  return ends;
}

static Distance leash_of(const Sim *sim, Group *group, Ends ends) {
  enum { NO_LEASH = 1000000 };
  const double *value = sim->params->value;
  double cells = 3 + group->children.count * value[PARAM_LEASH] / value[PARAM_CELL_METRES];
  if (cells > NO_LEASH || paced_makes_way(sim, group)) cells = NO_LEASH;
  return (Distance)(cells * STRAIGHT) + ends.slack;
}

// But not while she is in a closed area, or they would shut her in.
static void keep_children_behind(const Sim *sim, Group *group, Ends ends) {
  if (sim->grid->flags[group->guide] & CELL_CLOSED) return;
  group->children_limit = ends.leader + STRAIGHT - (ends.leader > group->radius ? ends.slack : 0);
}

// The children stay behind her until she is at her place.
static void go_alone(Sim *sim, Group *group, Ends ends) {
  Distance to_go = sim_field(sim, group->leader_aim)[sim->people.cell[group->leader]];
  if (group->arrived_at == NOT_YET &&
      has_settled(sim, group->leader, to_go - ends.slack, DIAGONAL)) {
    group->arrived_at = sim->step;
  }
  group->leads_from_front = group->arrived_at == NOT_YET;
  group->leader_waits = false;
  if (group->leads_from_front) keep_children_behind(sim, group, ends);
}

static void lead_from_front(const Sim *sim, Group *group, Ends ends) {
  Distance leash = leash_of(sim, group, ends);
  const uint8_t *slope = sim->grid->slope;
  bool is_on_stair = slope && slope[sim->people.cell[group->leader]]; // no place to stop
  group->leads_from_front = true;
  keep_children_behind(sim, group, ends);
  group->leader_waits = !is_on_stair && ends.last - ends.leader > leash;
  if (group->leader_waits) group->standing_within = greatest(group->radius, ends.leader + leash);
}

static void lead_from_back(const Sim *sim, Group *group, Ends ends) {
  group->leads_from_front = false;
  group->children_limit = greatest(ends.leader, ends.last) - leash_of(sim, group, ends);
  group->leader_waits =
      group->children.count > 0 && ends.leader + ends.slack <= ends.last + STRAIGHT;
}

static bool holds(const Sim *sim, const Group *group, Ends ends) {
  Distance near_enough = ends.slack > 0 ? 2 * group->radius + ends.slack : 0;
  switch (group_goal(group)->kind->until) {
  case UNTIL_GATHERED:
    return ends.unsettled <= near_enough &&
           (group->leader_waits || ends.leader <= near_enough ||
            has_settled(sim, group->leader, ends.leader, group->radius));
  case UNTIL_PASSED:
    return group->arrived_at != NOT_YET && ends.unsettled <= ends.leader + ends.slack;
  case UNTIL_OUT:
    break;
  }
  return false;
}

static bool is_done(Sim *sim, Group *group, Ends ends) {
  if (group->fulfilled_at == NOT_YET) {
    if (!holds(sim, group, ends) || !has_started(sim, group->leader)) return false;
    group->fulfilled_at = sim->step;
  }
  return has_waited(sim, group_goal(group), group->fulfilled_at);
}

static void guide_group(Sim *sim, Group *group) {
  if (sim->closings > 0 || group->leader == NOBODY) find_open_way(sim, group);
  take_up_mode(group);
  aim_group(sim, group);
  update_pairs(sim, group, (Pairing){.single_until = sim->pace->single_until});
  group->children_limit = -1;
  group->standing_within = group->radius;
  if (group->leader == NOBODY) return;
  group->guide = sim->people.cell[group->leader];
  Ends ends = find_ends(sim, group);
  if (leader_goes_alone(group)) {
    go_alone(sim, group, ends);
  } else if (group->mode == MODE_FRONT) {
    lead_from_front(sim, group, ends);
  } else {
    lead_from_back(sim, group, ends);
  }
  if (is_done(sim, group, ends)) {
    start_next_goal(sim, group);
  } else if (ends.is_kept_out && group->radius > 0) {
    group->radius = NOT_YET; // others may have taken its room
  }
}

void paced_guide(Sim *sim) {
  if (sim->closings > 0) paced_reroute_people(sim, sim->walkers);
  paced_choose_exits(sim);
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) guide_group(sim, &sim->groups[i]);
  }
}
