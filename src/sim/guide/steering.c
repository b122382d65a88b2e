#include "sim/guide/steering.h"

#include "scenario/read/sections.h"
#include "sim/guide/groups.h"

static Script read_script(const Sim *sim, const Group *group, Scenario *draft, const char *text) {
  Source *source = &draft->source;
  Script script = {0};
  source->root = cJSON_CreateObject();
  cJSON *lines = source_put(source, source->root, "goals", cJSON_Parse(text), NOT_IN_TEXT);
  if (lines) node_forget_offsets(lines);
  read_goals(draft, lines, &script, -1);
  refuse_goals_out_of_reach(sim->first_world, draft, &script, grid_point(sim->grid, group->start));
  // The lines are about to be freed.
  for (int i = 0; i < source->errors.count; i++) source->errors.items[i].goal_line = NULL;
  for (int i = 0; i < script.count; i++) script.goals[i].node = NULL;
  cJSON_Delete(source->root);
  return script;
}

bool steer(Sim *sim, Group *group, Steering *steering, Scenario *draft, const char *text) {
  Arena arena = {0};
  draft->source.arena = &arena;
  draft->is_running = true;
  Script script = read_script(sim, group, draft, text);
  draft->source.arena = NULL;
  bool had_room = !arena.failed;
  if (!had_room || draft->source.errors.count > 0) {
    arena_free(&arena);
    return had_room;
  }
  arena_free(&steering->arena);
  *steering = (Steering){arena, script};
  group->script = &steering->script;
  group->exit = script_exit(sim, &script, group->guide);
  start_next_goal(sim, group);
  group->goal = group->leader == NOBODY ? script_exit_goal(&script) : 0;
  return true;
}
