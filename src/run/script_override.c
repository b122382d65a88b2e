#include "run/script_override.h"

#include "scenario/read/sections.h"

static Script read_script(const Run *run, int group, Scenario *draft, const char *text) {
  Source *source = &draft->source;
  Script script = {0};
  source->root = cJSON_CreateObject();
  cJSON *lines = source_put(source, source->root, "goals", cJSON_Parse(text), NOT_IN_TEXT);
  if (lines) node_forget_offsets(lines);
  read_goals(draft, lines, &script, -1);
  refuse_goals_out_of_reach(run->first_world, draft, &script, run_class(run, group).teacher->cell);
  // The lines are about to be freed.
  for (int i = 0; i < source->errors.count; i++) source->errors.items[i].goal_line = NULL;
  for (int i = 0; i < script.count; i++) script.goals[i].node = NULL;
  cJSON_Delete(source->root);
  return script;
}

bool override_script(Run *run, int group, ScriptOverride *override, Scenario *draft,
                     const char *text) {
  Arena arena = {0};
  draft->source.arena = &arena;
  draft->is_running = true;
  Script script = read_script(run, group, draft, text);
  draft->source.arena = NULL;
  bool had_room = !arena.failed;
  if (!had_room || draft->source.errors.count > 0) {
    arena_free(&arena);
    return had_room;
  }
  arena_free(&override->arena);
  *override = (ScriptOverride){arena, script};
  run->model->classes->set_script(run->state, group, &override->script);
  return true;
}
