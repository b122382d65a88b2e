// The guide stage. A class walks down the field of its goal, and keeps together by waiting: those
// at its head for those at its tail.

#include "base/order.h"
#include "sim/groups.h"

static Flooded flood_nearby(Pace *pace, Cell source, Shore shore) {
  flood_drain(&pace->nearby_flood, pace->flooded, pace->nearby);
  pace->flooded = flood_until(&pace->nearby_flood, source, pace->nearby, shore);
  return pace->flooded;
}

typedef struct Search {
  const Sim *sim;
  int group, missing;
} Search;

static bool has_found_all(void *context, Cell cell) {
  Search *search = context;
  const Sim *sim = search->sim;
  Person there = sim->occupant[cell];
  if (there == NOBODY || sim->people.group[there] != search->group || sim->moving[there])
    return false;
  sim->moving[there] = true; // free between events
  sim->scratch[--search->missing] = there;
  return search->missing == 0;
}

const Distance *paced_leader_field(Sim *sim, const Group *group) {
  // Someone who is trapped is on no roster, but may be met all the same.
  int size = group_size(group) + sim->trapped;
  Search search = {sim, (int)(group - sim->groups), size};
  flood_nearby(sim->pace, sim->people.cell[group->leader], (Shore){has_found_all, &search});
  for (int i = search.missing; i < size; i++) sim->moving[sim->scratch[i]] = false;
  return sim->pace->nearby;
}

static bool has_room(void *wanted, Cell cell) {
  (void)cell;
  return --*(int *)wanted == 0;
}

// The least that holds two cells for each of the class.
static Distance gathering_radius(Sim *sim, const Group *group, Cell place) {
  int wanted = 2 * group_size(group) + 4;
  return flood_nearby(sim->pace, place, (Shore){has_room, &wanted}).reach;
}

// While the leader guards a place, the children go on to the next goal that is theirs.
static void aim_group(Sim *sim, Group *group) {
  Group onward = *group;
  while (group_goal(&onward)->kind == GOAL_GUARD) onward.goal++;
  bool gathers = group_goal(&onward)->kind == GOAL_GATHER;
  group->children_aim =
      gathers ? group_goal_cell(sim, &onward) : fields_exit_source(&sim->fields, group->exit);
  group->leader_aim =
      onward.goal == group->goal ? group->children_aim : group_goal_cell(sim, group);
  if (group->radius == NOT_YET)
    group->radius = gathers ? gathering_radius(sim, group, group->children_aim) : 0;
}

// After a closure, gives up what can no longer be reached.
static void find_open_way(Sim *sim, Group *group) {
  Cell cell = sim->people.cell[group->leader != NOBODY ? group->leader : group->children.ids[0]];
  if (group_exit_field(sim, group)[cell] == UNREACHABLE)
    group->exit = sim->world->nearest_exit[cell];
  while (group_goal(group)->kind != GOAL_EXIT &&
         (group->leader == NOBODY ||
          fields_get(&sim->fields, group_goal_cell(sim, group))[cell] == UNREACHABLE)) {
    start_next_goal(sim, group);
  }
}

// Inside the radius, or kept out of it by those who are.
static bool has_settled(const Sim *sim, Person person, Distance distance, Distance radius) {
  return distance <= radius || (distance <= 2 * radius && is_held_for(sim->pace, person, 1));
}

typedef struct Tail {
  Distance last;      // of all the children
  Distance unsettled; // the same of those who have not settled, or 0
} Tail;

static Tail find_tail(const Sim *sim, const Group *group, const Distance *field) {
  Tail tail = {0};
  for (int i = 0; i < group->children.count; i++) {
    Person child = group->children.ids[i];
    Distance distance = field[sim->people.cell[child]];
    if (distance == UNREACHABLE) continue; // cut off, and finding their own way
    tail.last = greatest(tail.last, distance);
    if (distance > tail.unsettled && !has_settled(sim, child, distance, group->radius))
      tail.unsettled = distance;
  }
  return tail;
}

// Returns whether the goal's own test holds.
static bool keep_together(Sim *sim, Group *group) {
  const double *value = sim->params->value;
  const Distance *field = fields_get(&sim->fields, group->children_aim);
  Cell cell = sim->people.cell[group->leader];
  Distance leader = field[cell] == UNREACHABLE ? 0 : field[cell];
  Tail tail = find_tail(sim, group, field);
  double cells = 3 + group->children.count * value[PARAM_LEASH] / value[PARAM_CELL_METRES];
  Distance leash = (Distance)(cells < 1e6 ? cells * STRAIGHT : 1e6 * STRAIGHT);

  bool guards = group_goal(group)->kind == GOAL_GUARD;
  if (guards && group->arrived_at == NOT_YET &&
      has_settled(sim, group->leader, fields_get(&sim->fields, group->leader_aim)[cell],
                  DIAGONAL)) {
    group->arrived_at = sim->step;
  }
  group->leads_from_front = guards ? group->arrived_at == NOT_YET : group->mode == MODE_FRONT;
  if (group->leads_from_front) {
    group->children_limit = leader + STRAIGHT;
    bool is_on_stair = sim->grid->slope && sim->grid->slope[cell]; // no place to stop
    group->leader_waits = !guards && !is_on_stair && tail.last - leader > leash;
    if (group->leader_waits) group->standing_within = greatest(group->radius, leader + leash);
  } else {
    group->children_limit = guards ? -1 : greatest(leader, tail.last) - leash;
    group->leader_waits = !guards && group->children.count > 0 && leader <= tail.last + STRAIGHT;
  }
  if (guards) return group->arrived_at != NOT_YET && tail.unsettled <= leader;
  return tail.unsettled == 0 &&
         (group->leader_waits || has_settled(sim, group->leader, leader, group->radius));
}

static void lead_group(Sim *sim, Group *group) {
  if (sim->closings > 0 || group->leader == NOBODY) find_open_way(sim, group);
  const Goal *goal = group_goal(group);
  if (goal->mode != MODE_UNCHANGED) group->mode = goal->mode;
  aim_group(sim, group);
  if (param_on(sim->params, PARAM_PAIRS)) {
    form_pairs(sim, group);
    split_pairs(sim, group);
  }
  group->children_limit = -1;
  group->standing_within = group->radius;
  if (group->leader == NOBODY) return;
  group->guide = sim->people.cell[group->leader];
  bool is_together = keep_together(sim, group);
  bool has_started = sim->pace->single_until[group->leader] <= sim->now;
  if (goal->kind == GOAL_EXIT || !has_started) return;
  if (is_together && group->gathered_at == NOT_YET) group->gathered_at = sim->step;
  if (group->gathered_at != NOT_YET && has_waited(sim, goal, group->gathered_at))
    start_next_goal(sim, group);
}

void paced_guide(Sim *sim) {
  paced_choose_exits(sim);
  for (int i = 0; i < sim->group_count; i++) {
    if (group_size(&sim->groups[i]) > 0) lead_group(sim, &sim->groups[i]);
  }
}
