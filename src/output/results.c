// The state and the outcome of a run.

#include "output/output.h"
#include "sim/guide/groups.h"
#include "sim/paced/pace.h"

static void write_gates(Json *json, const Sim *sim, const Gates *gates) {
  json_object(json, "gates");
  for (int i = 0; i < gates->count; i++) {
    json_object(json, sim->scenario->gates[i].name);
    json_number(json, "count", gates->counts[i].count);
    json_rounded(json, "flow", gate_flow(&gates->counts[i], sim));
    json_end_object(json);
  }
  json_end_object(json);
}

static void write_people_inside(Json *json, const Sim *sim) {
  json_array(json, "inside");
  for (Person person = 0; person < sim->people.count; person++) {
    if (!sim_is_inside(sim, person)) continue;
    Cell cell = sim->people.cell[person];
    json_object(json, NULL);
    json_number(json, "id", person);
    json_string(json, "kind", KIND_NAMES[sim->people.kind[person]]);
    json_point(json, "cell", grid_point(sim->grid, cell));
    json_bool(json, "trapped", !sim_has_way_out(sim, person));
    json_end_object(json);
  }
  json_end_array(json);
}

// An exit goal keeps its own cell only for as long as the group heads for that exit.
static Cell aim_of(const Sim *sim, const Group *group) {
  Cell cell = group_goal_cell(sim, group);
  bool is_diverted =
      goal_is_exit(group_goal(group)) && sim->first_world->nearest_exit[cell] != group->exit;
  return is_diverted ? sim->world->exits[group->exit].cells[0] : cell;
}

static void write_goal_in_hand(Json *json, const Sim *sim, const Group *group) {
  json_number(json, "goal", group->goal);
  json_string(json, "kind", group_goal(group)->kind->word);
  json_point(json, "cell", grid_point(sim->grid, aim_of(sim, group)));
}

static bool has_yet_to_start(const Sim *sim, const Group *group) {
  bool has_all = group->leader == NOBODY || has_started(sim, group->leader);
  for (int i = 0; i < group->children.count; i++)
    has_all &= has_started(sim, group->children.ids[i]);
  return !has_all;
}

static const char *awaited_by(const Sim *sim, const Group *group) {
  const Goal *goal = group_goal(group);
  if (sim->pace && has_yet_to_start(sim, group)) return "start";
  if (group->fulfilled_at != NOT_YET) return "wait";
  if (group->leader == NOBODY) return "way";
  if (group->leader_waits && group->leads_from_front) return "straggler";
  bool is_there = group->arrived_at != NOT_YET ||
                  (sim->pace && group_cell(sim, group) == group_goal_cell(sim, group));
  if (!is_there || goal_is_exit(goal)) return "way";
  if (!sim->pace && goal->wait_steps > 0 &&
      param_int(sim->params, PARAM_WAIT_FROM) == WAIT_FROM_ARRIVAL)
    return "wait";
  return goal->kind->until == UNTIL_GATHERED ? "gathering" : "passing";
}

static void write_stalled_classes(Json *json, const Sim *sim) {
  json_array(json, "stalled");
  for (int i = 0; i < sim->group_count; i++) {
    const Group *group = &sim->groups[i];
    if (group_size(group) == 0) continue;
    json_object(json, NULL);
    write_class_name(json, sim, i);
    write_goal_in_hand(json, sim, group);
    json_string(json, "waitsFor", awaited_by(sim, group));
    json_end_object(json);
  }
  json_end_array(json);
}

void write_result(Json *json, const Sim *sim, const Measures *measures) {
  static const char *const STATUS_NAMES[] = {"running", "evacuated", "trapped", "stalled"};
  json_object(json, NULL);
  json_number(json, "seed", sim->seed);
  json_string(json, "status", STATUS_NAMES[sim->status]);
  json_number(json, "steps", sim->step);
  int out = sim->departed.count;
  int last_exit = out > 0 ? sim->people.out_at[sim->departed.ids[out - 1]] : 0;
  json_rounded(json, "seconds", sim_seconds(sim, last_exit));
  json_number(json, "evacuated", out);
  json_number(json, "remaining", sim_count_inside(sim));
  json_rounded(json, "meanEscapeSteps", out > 0 ? sim->escape_steps / out : 0);
  json_number(json, "personSteps", sim->person_steps);
  write_gates(json, sim, &measures->gates);
  if (sim->status != STATUS_RUNNING && sim_count_inside(sim) > 0) write_people_inside(json, sim);
  if (sim->status == STATUS_STALLED) write_stalled_classes(json, sim);
  exposure_write(&measures->exposure, json, sim);
  if (sim->pace || sim->scenario->class_count > 0) write_breakdown(json, sim);
  measures_write_run(measures, json);
  json_end_object(json);
}

void write_classes(Json *json, Sim *sim) {
  json_array(json, NULL);
  for (int i = 0; i < sim->group_count; i++) {
    const Group heading = group_as_heading(sim, i);
    const Group *group = &heading;
    json_object(json, NULL);
    write_class_name(json, sim, i);
    json_string(json, "colour", group->class ? group->class->colour : NULL);
    json_number(json, "index", group->class ? (int)(group->class - sim->scenario->classes) : -1);
    json_number(json, "leader", group->leader);
    json_number(json, "children", group->children.count);
    int held = 0;
    for (int j = 0; sim->pace && j < group->children.count; j++) {
      held += sim->pace->held[group->children.ids[j]] > 0;
    }
    json_number(json, "heldUp", held);
    write_goal_in_hand(json, sim, group);
    json_string(json, "mode", MODE_NAMES[group->mode]);
    json_point(json, "guide", grid_point(sim->grid, group->guide));
    json_end_object(json);
  }
  json_end_array(json);
}

void write_summary(Json *json, Summary summary) {
  json_object(json, NULL);
  json_rounded(json, "mean", summary.mean);
  json_rounded(json, "sd", summary.sd);
  json_rounded(json, "min", summary.min);
  json_rounded(json, "p50", summary.p50);
  json_rounded(json, "p95", summary.p95);
  json_rounded(json, "max", summary.max);
  json_end_object(json);
}
